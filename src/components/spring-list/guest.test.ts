import { expect } from '@open-wc/testing';
import { Idiomorph } from 'idiomorph';
import morphdom from 'morphdom';
import { flush, play, useManualTime } from '../../../test/helpers/core.js';
import { FORMS, inForm, mountForm } from '../../../test/helpers/forms.js';
import {
  cssNumber,
  expectAsleep,
  frames,
  gap,
  mount,
  mountParts,
  record,
  scrollPage,
  until,
  useBarePage,
} from '../../../test/helpers/page.js';
import { springList } from '../../index.js';

const row = (name, more = '') =>
  `<div ${more} style="flex:none;width:50px;height:50px">${name}</div>`;
const rows = (names) => [...names].map((name) => row(name, `id="${name}"`)).join('');
const listOf = (style = '', names = 'abcd') =>
  `<x-x id="list" style="${style}">${rows(names)}</x-x>`;
const start = (markup, form = 'tag', options = {}) =>
  mountForm(form, 'spring-list', markup, options);

const cornersOf = (elements) =>
  elements.flatMap((element) => {
    const { left, top } = element.getBoundingClientRect();
    return [left, top];
  });
const expectNear = (actual, expected) => {
  expect(actual).to.have.length(expected.length);
  actual.forEach((each, index) =>
    expect(each, `${actual} for ${expected}`).to.be.closeTo(expected[index], 1),
  );
};
const inOrder = (list) =>
  [...list.children].sort((a, b) => a.textContent.localeCompare(b.textContent));

/** Expects every child, or its stand-in, to be where it was seen just after the change. */
async function expectNoJump(list, change) {
  const seen = cornersOf(inOrder(list));
  change();
  await frames();
  expectNear(cornersOf(inOrder(list)), seen);
}

const FIXED = 'position:fixed;bottom:0;';

describe('<spring-list> on a page that is not plain', () => {
  useManualTime();
  useBarePage();

  for (const form of FORMS) {
    it(`glides when it is fixed to the bottom, as ${form}`, async () => {
      const { list, a, c, d } = await start(listOf(FIXED), form);
      const [, top] = cornersOf([a]);
      await expectNoJump(list, () => c.remove());
      expect(d.getAnimations()).to.be.empty;
      await play(100);
      await expectNoJump(list, () => d.remove());
      await play(3000, 100);
      expect(cornersOf([a])[1]).to.equal(top + 100);
    });

    it(`glides when the page's foot comes up, as ${form}`, async () => {
      const { list, a, d } = await start(gap(2000) + listOf(), form);
      await scrollPage(9999);
      const [, top] = cornersOf([a]);
      await expectNoJump(list, () => d.remove());
      await play(3000, 100);
      expect(cornersOf([a])[1]).to.be.closeTo(top + 50, 1);
    });
  }

  const inBox = (style, list) =>
    `<div style="position:absolute;left:100px;top:100px;width:300px;height:300px;${style}">${list}</div>`;
  const LOW = 'position:absolute;bottom:0;';
  for (const [name, markup] of Object.entries({
    centred: listOf('position:fixed;top:50%;translate:0 -50%'),
    zoomed: inBox('zoom:1.5', listOf(LOW)),
    'scaled and turned': inBox('scale:0.5;rotate:30deg', listOf(LOW)),
    'a reversed column': listOf('display:flex;flex-direction:column-reverse'),
    'a reversed row at the right': listOf(
      'position:fixed;right:0;display:flex;flex-direction:row-reverse',
    ),
    'in a reversed scroller': inBox(
      'display:flex;flex-direction:column-reverse;overflow:auto',
      listOf('flex:none', 'abcdefg'),
    ),
    'under `transition: all`': `<style>#list, #list * { transition: all 1s }</style>${listOf(FIXED)}`,
  })) {
    it(`glides from where children were seen when it is ${name}`, async () => {
      const { list, b, c } = await start(markup);
      await expectNoJump(list, () => c.remove());
      await play(60);
      await expectNoJump(list, () => b.remove());
    });
  }

  it('glides when it is itself scrolled to its end', async () => {
    const { list, d } = await start(listOf('height:140px;overflow:auto'));
    list.scrollTop = 60;
    await frames();
    await expectNoJump(list, () => d.remove());
  });

  it('glides when a new child pushes the others up', async () => {
    const { list, a } = await start(listOf(FIXED));
    const seen = cornersOf([a]);
    list.insertAdjacentHTML('beforeend', row('e'));
    await frames();
    expectNear(cornersOf([a]), seen);
  });

  for (const [name, style, names] of [
    ['the page', '', 'abcd'],
    ['a scroller that cuts it short', 'height:200px;overflow:auto', 'abcdefgh'],
    [
      'a scroller that cuts both its ends',
      'height:200px;overflow:auto;overflow-anchor:none',
      'abcdefghijkl',
    ],
  ]) {
    it(`knows that something else has moved it since, in ${name}`, async () => {
      const { list, box, banner, c } = await start(
        `<div id="box" style="${style}"><div id="banner"></div>${listOf('', names)}</div>`,
      );
      box.scrollTop = names.length > 8 ? 100 : 0;
      await frames(4);
      banner.style.height = '30px';
      await frames(4);
      await expectNoJump(list, () => c.remove());
    });
  }

  it('does not glide twice inside another list', async () => {
    const { outer, inner, first, b } = await mountParts(
      `<div id="outer">${row('0', 'id="first"')}<div id="inner">${rows('abc')}</div></div>`,
    );
    const handles = [springList(inner), springList(outer)];
    await frames();
    await expectNoJump(inner, () => [b, first].forEach((each) => each.remove()));
    handles.forEach((handle) => handle.destroy());
  });

  it('does not jump inside a <spring-size> that is fixed to the bottom', async () => {
    const { list, c } = await start(`<spring-size style="${FIXED}">${listOf()}</spring-size>`);
    await expectNoJump(list, () => c.remove());
  });

  const cells = (name) =>
    `<tr id="${name}"><td><b>${name}</b></td><td style="height:40px"><b>${name.repeat(name === 'a' ? 30 : 2)}</b></td><td align="right"><b>1</b></td></tr>`;
  for (const style of [
    'border-spacing:8px',
    'border-collapse:collapse',
    'direction:rtl',
    'zoom:1.5',
  ]) {
    it(`fades the cells of a table's row in their columns, with ${style}`, async () => {
      const { list, a, b, c } = await mountParts(
        `<table style="width:450px;${style}"><tbody id="list">${[...'abc'].map(cells).join('')}</tbody></table>`,
      );
      const handle = springList(list);
      await frames();
      a.firstElementChild.firstElementChild.textContent = 'a'.repeat(10);
      await frames();
      const textsOf = (row) => [...row.querySelectorAll('b')];
      const [seen, below] = [cornersOf(textsOf(b)), cornersOf([c])];
      b.remove();
      await flush();
      expectNear(cornersOf(textsOf(list.querySelector('[data-leaving]'))), seen);
      expectNear(cornersOf([c]), below);
      handle.destroy();
    });
  }

  it('fades the cells of a subgrid in their columns', async () => {
    const line = (name) =>
      `<div id="${name}" style="display:grid;grid:auto/subgrid;grid-column:1/3"><b>${name}</b><b>1</b></div>`;
    const { list, b } = await start(
      `<x-x id="list" style="display:grid;grid:auto/200px 100px">${line('a')}${line('b')}</x-x>`,
    );
    const seen = cornersOf([...b.children]);
    b.remove();
    await flush();
    expectNear(cornersOf([...list.lastElementChild.children]), seen);
  });

  for (const [library, morph] of Object.entries({
    Idiomorph: (list, markup) => Idiomorph.morph(list, markup, { morphStyle: 'innerHTML' }),
    morphdom: (list, markup) => morphdom(list, `<div>${markup}</div>`, { childrenOnly: true }),
  })) {
    for (const form of FORMS) {
      it(`keeps a stand-in that ${library} makes a child of, as ${form}`, async () => {
        const value = '<spring-value to="1" from="1"></spring-value>';
        const { list, b } = await start(
          `<x-x id="list">${rows('a')}${row(value, 'id="b"')}</x-x>`,
          form,
        );
        b.remove();
        await play(60);
        const standIn = list.lastElementChild;
        morph(list, rows('a') + row(value));
        await play(3000, 100);
        expect([...list.children].indexOf(standIn)).to.equal(1);
        expect([standIn.inert, cssNumber(standIn, 'opacity'), list.offsetHeight]).to.deep.equal([
          false,
          1,
          100,
        ]);
        expect(standIn.firstElementChild.value).to.equal(1);
        expect(list.hasAttribute('data-moving')).to.be.false;
      });
    }

    it(`fades on when ${library} removes a stand-in`, async () => {
      const { list } = await start(listOf());
      await expectNoJump(list, () => morph(list, rows('acd')));
      await play(60);
      await expectNoJump(list, () => morph(list, rows('acd')));
      await play(3000, 100);
      expect(list.textContent).to.equal('acd');
    });
  }

  for (const [library, morph] of Object.entries({ Idiomorph: Idiomorph.morph, morphdom })) {
    for (const form of ['tag', 'data']) {
      it(`glides when ${library} morphs the list itself, as ${form}`, async () => {
        const { list } = await start(gap(100) + listOf(), form);
        await expectNoJump(list, () => morph(list, inForm(form, 'spring-list', listOf('', 'dac'))));
        await play(3000, 100);
        expect(list.textContent).to.equal('dac');
      });
    }
  }

  it('tells of nothing under reduced motion while its children stay the same', async () => {
    const { list, d } = await start(listOf(), 'tag', { 'reduced-motion': 'always' });
    const events = record(list);
    list.append(' ', document.createComment(''), d);
    await flush();
    expect(events).to.be.empty;
  });
});

describe('<spring-list> in real time', () => {
  for (const opening of [
    'spring-list reduced-motion="always"',
    'div data-spring-list="reduced-motion: always"',
  ]) {
    it(`tells of nothing as the first children of <${opening}> are parsed`, async () => {
      const { contentDocument: page, contentWindow: view } = await mount('<iframe></iframe>');
      page.open();
      const events = [];
      for (const type of ['motionstart', 'motionrest'])
        page.addEventListener(type, () => events.push(type), true);
      page.write(`<!doctype html><body><script>import('${location.origin}/src/global.ts')
        .then(() => (window.scanning = Springwire.scan()))</script>`);
      await until(() => view.scanning);
      for (const part of [`<${opening} id="list">`, rows('a'), rows('b')]) {
        page.write(part);
        await frames();
      }
      page.write(rows('c'));
      page.close();
      await frames();
      expect(events).to.be.empty;
      page.querySelector('#a').remove();
      await frames();
      expect(events).to.deep.equal(['motionstart', 'motionrest']);
    });
  }

  it('measures nothing at rest, clipped or not', async () => {
    const { list } = await start(`<div style="height:75.3px;overflow:hidden">${listOf()}</div>`);
    await frames(6);
    let reads = 0;
    list.getBoundingClientRect = () => (
      reads++,
      Element.prototype.getBoundingClientRect.call(list)
    );
    await expectAsleep();
    expect(reads).to.equal(0);
  });
});
