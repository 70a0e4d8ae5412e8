// Scroll tags on pages that are not plain.
import { expect } from '@open-wc/testing';
import '../../src/define.js';
import {
  cssNumber,
  frames,
  gap,
  mountParts,
  record,
  scrollPage,
  useBarePage,
} from '../helpers/page.js';

const progressOf = (element: Element) => cssNumber(element, '--scroll-progress');
const topOf = (element: Element) => element.getBoundingClientRect().top;

async function measureAgain(root: Element) {
  root.append(document.createElement('i'));
  await frames(3);
}

describe('Scroll tags in foreign surroundings', () => {
  useBarePage();
  afterEach(() => {
    document.body.removeAttribute('style');
    document.documentElement.removeAttribute('style');
  });

  it('follows the page inside a wrapper that an ornament has made a scroller', async () => {
    const { tag } = await mountParts(`<main style="position: relative; overflow-x: hidden">
      <parallax-layer id="tag" speed="-0.5">${gap(50)}</parallax-layer>${gap(3000)}
      <i style="position: absolute; bottom: -10px; width: 20px; height: 20px"></i></main>`);
    await scrollPage(40);
    expect(cssNumber(tag, '--parallax-offset')).to.equal(20);
  });

  const TRACKER = '<scroll-progress id="tag" style="height: 200px"></scroll-progress>';
  const STICKY = {
    'is sticky': TRACKER.replace('style="', 'style="position: sticky; top: 0; '),
    'is in a sticky box': `<div style="position: sticky; top: 0"><div>${TRACKER}</div></div>`,
    'sticks by an important rule': `<style>#bar { position: sticky !important; top: 0 !important }</style><div id="bar">${TRACKER}</div>`,
  };
  for (const [name, markup] of Object.entries(STICKY)) {
    it(`gives the same progress whenever it is measured, if it ${name}`, async () => {
      const { tag, root } = await mountParts(gap(1000) + markup + gap(3000));
      await scrollPage(1500);
      await measureAgain(root);
      expect([progressOf(tag), topOf(tag)]).to.deep.equal([1, 0]);
      await scrollPage(800);
      expect(progressOf(tag)).to.equal(0.5);
    });
  }

  for (const zoomed of ['documentElement', 'body', 'wrapper', 'tag']) {
    it(`is half-way when centred, with a zoom on the ${zoomed}`, async () => {
      const parts = await mountParts(
        `${gap(900)}<div id="wrapper" style="position: relative">${gap(900)}${TRACKER}${gap(2000)}</div>`,
      );
      (parts[zoomed] ?? document[zoomed]).style.zoom = '0.8';
      parts.tag.scrollIntoView({ block: 'center' });
      await measureAgain(parts.root);
      expect(progressOf(parts.tag)).to.be.closeTo(0.5, 0.01);
    });
  }

  it('moves a zoomed layer at the speed that it asks for', async () => {
    const { tag } = await mountParts(
      `${gap(100)}<parallax-layer id="tag" speed="-0.5" style="zoom: 0.5">${gap(100)}</parallax-layer>${gap(3000)}`,
    );
    await scrollPage(100);
    expect(cssNumber(tag, '--parallax-offset')).to.equal(100);
  });

  const REVERSED = {
    'display: flex; flex-direction: column-reverse': 'y',
    'display: flex; flex-direction: row-reverse': 'x',
    'display: flex; flex-wrap: wrap-reverse': 'y',
    'writing-mode: vertical-rl': 'x',
  };
  for (const [style, axis] of Object.entries(REVERSED)) {
    it(`is half-way in the middle of a scroller with ${style}`, async () => {
      const size = axis === 'x' ? 'width: 400px; height: 200px' : 'width: 200px; height: 400px';
      const box = `style="flex: none; ${size}"`;
      const { panel, tag, whole } = await mountParts(
        `<div id="panel" style="width: 200px; height: 200px; overflow: auto; scrollbar-width: none; ${style}">
          <scroll-progress id="whole" page axis="${axis}" ${box}></scroll-progress>
          <scroll-progress id="tag" axis="${axis}" ${box}></scroll-progress><div ${box}></div>
        </div>`,
      );
      panel.scrollTo(-500, -500);
      await frames();
      expect([progressOf(whole), progressOf(tag)]).to.deep.equal([0.5, 0.5]);
    });
  }

  for (const locked of ['documentElement', 'body']) {
    it(`holds still while a modal fixes the ${locked} in place`, async () => {
      const { tag, page, root } = await mountParts(
        `<scroll-progress id="page" page></scroll-progress>${gap(1000)}
        <parallax-layer id="tag" speed="-0.5">${gap(100)}</parallax-layer>${gap(2000)}`,
      );
      await scrollPage(950);
      root.insertAdjacentHTML('beforeend', '<scroll-velocity>.</scroll-velocity>');
      await frames(3);
      const heard = record(root.lastChild);
      const picture = () => [topOf(tag), progressOf(page)];
      const before = picture();
      const { style } = document[locked];
      Object.assign(style, { position: 'fixed', top: '-950px', width: '100%' });
      await frames(3);
      expect(picture()).to.deep.equal(before);
      Object.assign(style, { position: '', top: '', width: '' });
      await scrollPage(950);
      expect([picture(), heard]).to.deep.equal([before, []]);
    });
  }

  it('does not take a box for a scroller because an entrance sticks out of it', async () => {
    const { tag, root, last } = await mountParts(
      `<main style="overflow-x: hidden">${gap(100)}<parallax-layer id="tag" speed="-0.5">${gap(50)}</parallax-layer>
        <section><reveal-on-view id="last" duration="1e6">${gap(50)}</reveal-on-view></section></main>${gap(3000)}`,
    );
    expect(last.hasAttribute('data-moving')).to.equal(true);
    await measureAgain(root);
    await scrollPage(100);
    expect(cssNumber(tag, '--parallax-offset')).to.equal(50);
  });

  it('keeps to a scroller that a modal locks', async () => {
    const { tag, root, panel } = await mountParts(
      `<div id="panel" style="height: 200px; overflow: auto">${gap(400)}${TRACKER}${gap(400)}</div>`,
    );
    panel.scrollTop = 400;
    panel.style.overflow = 'hidden';
    await measureAgain(root);
    expect(progressOf(tag)).to.equal(0.5);
  });

  it('moves a part of a drawing at its speed, whenever it is measured', async () => {
    const { tag, root } = await mountParts(
      `${gap(1000)}<svg viewBox="0 0 100 100" width="400" height="400" style="display: block">
        <rect id="tag" y="25" width="50" height="50" data-parallax-layer="0.5"/></svg>${gap(2000)}`,
    );
    await scrollPage(1000);
    expect(topOf(tag)).to.be.closeTo(50, 0.5);
    await measureAgain(root);
    expect(topOf(tag)).to.be.closeTo(50, 0.5);
  });

  it('measures the content of a tag with no box', async () => {
    const { tag } = await mountParts(
      `${gap(1000)}<scroll-progress id="tag" style="display: contents">${gap(100)}${gap(100)}</scroll-progress>${gap(2000)}`,
    );
    await scrollPage(800);
    expect(progressOf(tag)).to.equal(0.5);
  });
});
