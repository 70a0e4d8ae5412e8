import { expect } from '@open-wc/testing';
import { FORMS, mountForm } from '../../../test/helpers/forms.js';
import { itWith, keys, setPrint } from '../../../test/helpers/input.js';
import {
  captureWarnings,
  cssNumber,
  expectAsleep,
  frames,
  gap,
  mountParts,
  scrollPage,
  until,
  useBarePage,
} from '../../../test/helpers/page.js';

const slide = (id: string, height = 200) =>
  `<div id="${id}" style="width: 300px; height: ${height}px"><a href="#" tabindex="0">${id}</a></div>`;
/** In a box of 400 px it overflows by 560. */
const SLIDES = slide('one') + slide('two', 100) + slide('three');
const STYLE = 'width: 400px; box-sizing: border-box; gap: 10px; padding: 0 20px';
const track = (attributes = '') =>
  `<scroll-track id="tag" ${attributes} style="${STYLE}">${SLIDES}</scroll-track>`;

async function page(markup: string) {
  const parts = await mountParts(markup);
  await frames(3);
  return parts;
}

function placeOf(element: Element) {
  const { left, top } = element.getBoundingClientRect();
  return [Math.round(left) + 0, Math.round(top) + 0];
}

describe('<scroll-track>', () => {
  useBarePage();
  const warnings = captureWarnings();

  for (const form of FORMS) {
    it(`pins in the middle while it moves by its overflow, as ${form}`, async () => {
      const { tag, one, two, three } = await mountForm(
        form,
        'scroll-track',
        `${gap(1000)}<x-x id="tag" style="${STYLE}">${SLIDES}</x-x>${gap(1000)}`,
        { length: 2 },
      );
      await frames(3);
      expect(tag.offsetHeight).to.equal(200 + 2 * 560);
      await scrollPage(800 + 560);
      expect([placeOf(one), cssNumber(tag, '--track-progress')]).to.deep.equal([
        [20 - 280, 200],
        0.5,
      ]);
      await scrollPage(800 + 1120 + 50);
      expect([placeOf(three), placeOf(two)[1]]).to.deep.equal([[80, 150], 150]);
      await expectAsleep();
    });
  }

  it('ends exactly at the edge, right to left and after a child has grown', async () => {
    const { tag, two, three } = await page(`<div dir="rtl">${track()}</div>${gap(1500)}`);
    two.style.width = '450px';
    await frames(5);
    await scrollPage(1000);
    expect(placeOf(three)[0] - placeOf(tag)[0]).to.equal(20);
  });

  it('runs its whole way at the top and at the end of a page', async () => {
    const { tag } = await page(track());
    expect(tag.value).to.equal(0);
    tag.before(Object.assign(document.createElement('div'), { style: 'height: 1000px' }));
    await frames(4);
    await scrollPage(9000);
    expect([tag.value, tag.channels.page.get()]).to.deep.equal([1, 2]);
  });

  it('does not pin a row that fits', async () => {
    const { tag, one } = await page(`<scroll-track id="tag">${slide('one')}</scroll-track>`);
    expect([tag.offsetHeight, one.style.position]).to.deep.equal([200, '']);
  });

  it('pins in a scroller of its own', async () => {
    const { box, one } = await page(
      `<div id="box" style="height: 300px; overflow: auto">${gap(500)}${track()}${gap(500)}</div>`,
    );
    box.scrollTop = 450 + 100;
    await frames();
    expect(placeOf(one)).to.deep.equal([-80, 50]);
  });

  it('warns once of an ancestor that defeats sticky, and then scrolls sideways', async () => {
    const { tag } = await page(
      `<main class="wrap" style="overflow: hidden">${track()}${gap(1500)}</main>`,
    );
    await frames(3);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/<main class="wrap">.*overflow: clip/);
    expect([getComputedStyle(tag).overflowX, tag.offsetHeight < 230]).to.deep.equal(['auto', true]);
  });

  for (const attributes of ['', 'reduced-motion="always"']) {
    it(`brings a child to its start, with ${attributes || 'motion'}`, async () => {
      const { tag, two } = await page(gap(1000) + track(attributes) + gap(1000));
      await tag.scrollToPage(1);
      await frames();
      expect([placeOf(two)[0], tag.channels.page.get()]).to.deep.equal([20, 1]);
    });
  }

  it('brings keyboard focus into view', async () => {
    const { two, three } = await page(gap(1000) + track() + gap(1000));
    two.firstElementChild.focus();
    await keys.press('Tab');
    await until(() => placeOf(three)[0] === 80);
  });

  it('keeps what is on screen when motion is reduced half-way', async () => {
    const { root, two } = await page(gap(1000) + track() + gap(1000));
    await scrollPage(800 + 300);
    const before = placeOf(two);
    root.dataset.reducedMotion = 'always';
    await frames(3);
    expect(placeOf(two)).to.deep.equal(before);
  });

  itWith('print')('prints all its children', async () => {
    const { tag, three } = await page(track() + gap(1000));
    await setPrint(true);
    expect([placeOf(three)[0], three.getBoundingClientRect().bottom]).to.deep.equal([
      20,
      tag.offsetHeight,
    ]);
  });

  it('works as a clone', async () => {
    const { root, tag } = await page(track() + gap(1000));
    await scrollPage(200);
    const clone = tag.cloneNode(true);
    root.replaceChild(clone, tag);
    await frames(5);
    expect([clone.offsetHeight, placeOf(clone.firstElementChild)[0], scrollY]).to.deep.equal([
      760, -180, 200,
    ]);
  });
});
