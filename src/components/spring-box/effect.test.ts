import { expect } from '@open-wc/testing';
import { flush } from '../../../test/helpers/core.js';
import { FORMS, mountForm } from '../../../test/helpers/forms.js';
import { centerOf, mouse } from '../../../test/helpers/input.js';
import {
  expectAsleep,
  frames,
  gap,
  mountParts,
  record,
  scrollPage,
  until,
  useBarePage,
} from '../../../test/helpers/page.js';

const tab = (id: string, width: number, more = '') =>
  `<a id="${id}" href="#" ${more} style="flex: none; width: ${width}px; height: 30px">${id}</a>`;
const TABS = tab('one', 50.5, 'aria-current') + tab('two', 120.25) + tab('three', 80);
const BOX =
  '<spring-box id="tag" match="a:hover, [aria-current]" duration="150" bounce="0"></spring-box>';
const bar = (style = '', box = BOX) =>
  `<nav id="bar" style="position: relative; display: flex; margin: 40px; ${style}">${box}${TABS}</nav>`;

function expectOn(box: Element, match: Element, tolerance = 0.1) {
  const [ours, theirs] = [box, match].map((each) => each.getBoundingClientRect());
  for (const side of ['left', 'top', 'right', 'bottom'])
    expect(ours[side], side).to.be.closeTo(theirs[side], tolerance);
}

function choose(from: Element, to: Element) {
  from.removeAttribute('aria-current');
  to.setAttribute('aria-current', '');
}

async function glide(tag: Element) {
  await until(() => tag.hasAttribute('data-moving'));
  await until(() => !tag.hasAttribute('data-moving'));
}

describe('<spring-box>', () => {
  useBarePage();

  for (const form of FORMS) {
    it(`starts on its match, and glides to the next, as ${form}`, async () => {
      const { tag, one, two } = await mountForm(
        form,
        'spring-box',
        bar('', '<x-x id="tag"></x-x>'),
        { match: '[aria-current]', duration: 100 },
      );
      expectOn(tag, one);
      choose(one, two);
      await glide(tag);
      expectOn(tag, two);
      await expectAsleep();
    });
  }

  it('tries its selectors in order', async () => {
    const { tag, three } = await mountParts(bar());
    const { x, y } = centerOf(three);
    await mouse.move(x, y);
    await glide(tag);
    expectOn(tag, three);
    expect([tag.channels.x.get(), tag.channels.width.get()].map(Math.round)).to.deep.equal([
      171, 80,
    ]);
  });

  const BARS = [
    'position: sticky; top: 0',
    'position: fixed; top: 0',
    'width: 150px; overflow: auto',
    'width: 180px; flex-wrap: wrap',
    'direction: rtl',
    'scale: 0.5',
    'zoom: 1.5',
    'rotate: 10deg',
  ];
  for (const style of BARS) {
    it(`goes from tab to tab, and never from afar, with ${style}`, async () => {
      const { tag, one, three, bar: nav } = await mountParts(bar(style) + gap(2000));
      nav.scrollLeft = 60;
      await scrollPage(30);
      const events = record(tag);
      await frames();
      expect(events).to.deep.equal([]);
      expectOn(tag, one, 0.6);
      choose(one, three);
      await glide(tag);
      expectOn(tag, three, 0.6);
    });
  }

  it('keeps its speed through a fast click', async () => {
    const { tag, one, two, three } = await mountParts(bar('', BOX.replace('150', '3000')));
    choose(one, three);
    await until(() => tag.channels.x.get() > 60);
    choose(three, two);
    await frames(2);
    const before = tag.channels.x.get();
    await frames(1);
    expect(tag.channels.x.get()).to.be.above(before);
  });

  it('follows a change of layout at once', async () => {
    const { tag, one, two } = await mountParts(bar());
    choose(one, two);
    await glide(tag);
    const events = record(tag);
    one.style.width = '90px';
    await frames(4);
    expectOn(tag, two);
    expect(events).to.deep.equal([]);
  });

  it('is not seen with no match, and then starts afresh', async () => {
    const { tag, one, three } = await mountParts(bar());
    one.hidden = true;
    await frames();
    expect([tag.hasAttribute('data-unmatched'), getComputedStyle(tag).visibility]).to.deep.equal([
      true,
      'hidden',
    ]);
    const events = record(tag);
    choose(one, three);
    await frames();
    await flush();
    expectOn(tag, three);
    expect(events).to.deep.equal([]);
  });
});
