// What a tag shows depends on where things are, and not on how they came to be there.
import { expect } from '@open-wc/testing';
import { SAMPLES } from 'every-sample';
import fc from 'fast-check';
import '../../src/define.js';
import { MORPHS } from '../helpers/morph.js';
import { frames, gap, mountParts, scrollPage, useBarePage } from '../helpers/page.js';
import { checkAsync } from '../helpers/property.js';
import { CHILD, type Sample } from '../helpers/samples.js';

const TAGS = Object.values<Sample>(SAMPLES).flatMap(({ placements }) => placements);

const VARIABLES = [
  '--parallax-offset',
  '--through',
  '--scroll-progress',
  '--scroll-velocity',
  '--spring-value',
  '--tween-value',
  '--drag-x',
];

const box = (style: string) => (inside: string) => `<div style="${style}">${inside}</div>`;

const scroller = (style: string) => (inside: string) => {
  const filler = '<div style="flex: none; width: 300px; height: 200px"></div>';
  return `<div class="scroller" style="width: 400px; height: 300px; overflow: auto; ${style}">
    ${filler}<div style="flex: none; width: 500px">${inside}</div>${filler}</div>`;
};

const SURROUNDINGS = {
  sticky: (inside: string) => box('min-height: 500px')(box('position: sticky; top: 10px')(inside)),
  zoomedIn: box('zoom: 1.25'),
  zoomedOut: box('zoom: 0.5'),
  shifted: box('transform: translate(20px, 40px)'),
  scaled: box('transform: scale(0.8)'),
  rightToLeft: (inside: string) => `<div dir="rtl">${inside}</div>`,
  scroller: scroller(''),
  reversedColumn: scroller('display: flex; flex-direction: column-reverse'),
  reversedRow: scroller('display: flex; flex-direction: row-reverse'),
};

const share = fc.integer({ min: 0, max: 10 }).map((tenths) => tenths / 10);

const scene = fc.record({
  /** From the inside out. */
  surroundings: fc.array(fc.constantFrom(...Object.keys(SURROUNDINGS)), { maxLength: 3 }),
  hiding: fc.constantFrom('', 'display: none', 'content-visibility: hidden'),
  /** How far the page and then each scroller go, stop by stop. */
  stops: fc.array(fc.array(share, { minLength: 4, maxLength: 4 }), { minLength: 1, maxLength: 2 }),
  morph: fc.constantFrom(...Object.keys(MORPHS)),
  tags: fc.subarray(TAGS, { minLength: 1 }),
});

const scrollersOf = (root: Element) => [
  document.scrollingElement,
  ...root.querySelectorAll('.scroller'),
];

function scrollAll(root: Element, shares: number[]) {
  scrollersOf(root).forEach((each, index) => {
    // A reversed scroller counts down from 0.
    each.scrollTo(-1e6, -1e6);
    const { scrollLeft, scrollTop, scrollWidth, scrollHeight, clientWidth, clientHeight } = each;
    each.scrollTo(
      Math.round(scrollLeft + shares[index] * (scrollWidth - clientWidth)),
      Math.round(scrollTop + shares[index] * (scrollHeight - clientHeight)),
    );
  });
}

type Picture = Record<string, number>;

function pictureOf(root: Element) {
  const picture: Picture = {};
  root.querySelectorAll('.slot *').forEach((element, index) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    const style = getComputedStyle(element);
    const values = ['opacity', ...VARIABLES].map((name) => [
      name,
      parseFloat(style.getPropertyValue(name)),
    ]);
    for (const [name, value] of [...Object.entries({ left, top, width, height }), ...values]) {
      if (!Number.isNaN(value)) picture[`${index} ${element.localName} ${name}`] = value as number;
    }
  });
  return picture;
}

function differences(first: Picture, second: Picture) {
  return Object.keys({ ...first, ...second })
    .filter((name) => {
      // Layout is measured in whole pixels.
      const tolerance = /(left|top|width|height|offset)$/.test(name) ? 1.5 : 0.01;
      return !(Math.abs(first[name] - second[name]) <= tolerance);
    })
    .map((name) => `${name}: ${first[name]}, then ${second[name]}`);
}

async function restingPicture(root: Element) {
  for (let last = {}, left = 200; left > 0; left--) {
    await frames(2);
    const picture = pictureOf(root);
    if (JSON.stringify(picture) === JSON.stringify(last) && !root.querySelector('[data-moving]'))
      return picture;
    last = picture;
  }
  throw new Error('It never came to rest.');
}

describe('Tags in random surroundings', function () {
  this.timeout(120_000);
  useBarePage();

  it('show the same after scrolling, a fresh measurement, a morph and a fresh start', () =>
    checkAsync(
      fc.asyncProperty(scene, async ({ tags, surroundings, hiding, stops, morph }) => {
        // The tags share one place, so that a case can try many, and scrolling brings all into view.
        const slots = tags.map((tag) => `<div class="slot" style="grid-area: 1 / 1">${tag}</div>`);
        const stage = box('display: grid; grid-template: 100px / 200px')(slots.join(''));
        const markup =
          gap(700) +
          surroundings.reduce((inside, name) => SURROUNDINGS[name](inside), stage) +
          gap(700);
        const root = document.body.appendChild(document.createElement('div'));
        try {
          root.style.cssText = hiding;
          root.innerHTML = markup;
          await frames();
          root.style.cssText = '';
          for (const shares of stops) {
            await frames();
            scrollAll(root, shares);
          }
          const scrolled = await restingPicture(root);
          const expectSame = async (step: string) =>
            expect(differences(scrolled, await restingPicture(root)).join('\n'), step).to.equal('');

          root.append(document.createElement('i'));
          dispatchEvent(new Event('resize'));
          await expectSame('after a fresh measurement');

          MORPHS[morph](root, markup);
          await expectSame('after a morph');

          const places = scrollersOf(root).map(
            (each) => [each, each.scrollLeft, each.scrollTop] as const,
          );
          root.querySelectorAll('.slot').forEach((slot, index) => (slot.innerHTML = tags[index]));
          await frames();
          // A scroller may have lost some of its range while nothing stuck out of it.
          for (const [each, left, top] of places) each.scrollTo(left, top);
          await expectSame('as a fresh copy');
        } finally {
          root.remove();
          scrollTo(0, 0);
        }
      }),
      20,
    ));

  // Other seeds find these in Firefox, whose scroll anchoring takes a translation for a shift.
  const ANCHORS = {
    'a layer': [`<parallax-layer speed="0.5">${CHILD}</parallax-layer>`, [720]],
    'an entrance': [
      `<reveal-on-view duration="20" threshold="0">${CHILD}</reveal-on-view>`,
      [180, 720],
    ],
  } as const;
  for (const [name, [tag, stops]] of Object.entries(ANCHORS)) {
    it(`keep the page in its place when it changes, with ${name} at the top edge`, async () => {
      const { root } = await mountParts(gap(700) + tag + gap(900));
      for (const top of stops) await scrollPage(top);
      await restingPicture(root);
      root.append(document.createElement('i'));
      await frames(4);
      expect(scrollY).to.equal(720);
    });
  }
});
