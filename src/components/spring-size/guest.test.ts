import { expect } from '@open-wc/testing';
import { Idiomorph } from 'idiomorph';
import morphdom from 'morphdom';
import { flush, play, useManualTime } from '../../../test/helpers/core.js';
import { FORMS, inForm, mountForm } from '../../../test/helpers/forms.js';
import { frames, gap, scrollPage, useBarePage } from '../../../test/helpers/page.js';

const start = (markup, form = 'tag') => mountForm(form, 'spring-size', markup);
const question = (name, open = '') =>
  `<x-x><details id="${name}" name="q" ${open}><summary>${name}</summary>${gap(900)}</details></x-x>`;
const QUESTIONS = question('first', 'open') + question('second');
const panel = (height, style = '') =>
  `<x-x id="panel" style="${style}"><div id="content" style="height:${height}px"></div></x-x>`;
const topOf = (element) => element.getBoundingClientRect().top;

describe('<spring-size> on a page that is not plain', () => {
  useManualTime();
  useBarePage();

  for (const form of FORMS) {
    it(`leaves the page where it is as one <details> closes another, as ${form}`, async () => {
      const { first, second } = await start(QUESTIONS, form);
      await scrollPage(9999);
      const top = scrollY;
      second.open = true;
      await frames();
      expect([first.open, top > 300]).to.deep.equal([false, true]);
      expect(scrollY).to.be.closeTo(top, 1);
    });

    it(`follows its spring under \`transition: all\`, as ${form}`, async () => {
      const { panel: element, content } = await start(
        panel(100, 'transition:all 1s allow-discrete;interpolate-size:allow-keywords'),
        form,
      );
      content.style.height = '300px';
      await frames();
      for (let step = 0; step < 3; step++) {
        await play(40);
        expect(element.offsetHeight).to.be.closeTo(
          parseFloat(element.style.getPropertyValue('--size-height')),
          1,
        );
      }
      expect(element.offsetHeight).to.be.within(120, 290);
      await play(3000, 100);
      expect([element.offsetHeight, getComputedStyle(element).overflow]).to.deep.equal([
        300,
        'visible',
      ]);
    });
  }

  for (const [style, end] of [
    ['', 9999],
    ['zoom:1.5', 9999],
    ['scale:0.5', 9999],
    ['display:flex;flex-direction:column-reverse', -9999],
  ]) {
    it(`leaves a scroller with "${style}" where it is`, async () => {
      const { scroller, second } = await start(
        `<div id="scroller" style="height:300px;overflow:auto;${style}"><div>${QUESTIONS}</div></div>`,
      );
      scroller.scrollTop = end;
      await frames();
      const top = topOf(second);
      second.open = true;
      await frames();
      expect(topOf(second)).to.be.closeTo(top, 2);
    });
  }

  it('leaves the page where it is when only layout tells of the change', async () => {
    const { content } = await start(gap(1000) + panel(400));
    await scrollPage(9999);
    const top = scrollY;
    content.style.height = '100px';
    await frames();
    expect(scrollY).to.be.closeTo(top, 1);
    await play(3000, 100);
    expect(scrollY).to.be.closeTo(top - 300, 1);
  });

  it('keeps a scroll that comes with the change', async () => {
    const { second } = await start(QUESTIONS);
    await scrollPage(9999);
    scrollTo(0, 0);
    second.open = true;
    await frames();
    expect(scrollY).to.equal(0);
  });

  it('measures in its own px when zoomed and scaled', async () => {
    const { panel: element, content } = await start(
      `<div style="zoom:2;scale:0.7">${panel(100)}</div>`,
    );
    content.style.height = '200px';
    await frames();
    expect(element.offsetHeight).to.equal(100);
    await play(3000, 100);
    expect(element.value).to.equal(200);
  });

  for (const [library, morph] of Object.entries({ Idiomorph: Idiomorph.morph, morphdom })) {
    for (const form of ['tag', 'data']) {
      it(`glides on through a morph by ${library}, as ${form}`, async () => {
        const { panel: element } = await start(panel(100), form);
        const next = inForm(form, 'spring-size', panel(300));
        morph(element, next);
        await frames();
        await play(100);
        const reached = element.offsetHeight;
        morph(element, next);
        await frames();
        expect(element.offsetHeight).to.be.within(120, 280).and.to.equal(reached);
        await play(3000, 100);
        expect(element.offsetHeight).to.equal(300);
      });
    }
  }

  it('measures many all together, before any of them writes', async () => {
    const { root } = await start('<x-x><p>One</p></x-x>'.repeat(50), 'data');
    const steps = [];
    for (const element of root.children) {
      element.getClientRects = () => (
        steps.push('read'),
        Element.prototype.getClientRects.call(element)
      );
      element.addEventListener('motionstart', () => steps.push('write'));
      element.append('Two');
    }
    await flush();
    expect(steps).to.deep.equal([...Array(50).fill('read'), ...Array(50).fill('write')]);
  });
});
