// A scroll timeline must show just what script would.
import { expect } from '@open-wc/testing';
import {
  cssNumber,
  frames,
  gap,
  mountParts,
  scrollPage,
  useBarePage,
} from '../../../test/helpers/page.js';
import '../../define.js';
import { hasScrollTimelines } from '../../dom/scroll/timeline-shift.js';

const onTimeline = (element: Element) =>
  element.getAnimations().some(({ timeline }) => timeline !== document.timeline);

function shiftOf(element: HTMLElement) {
  return element.getBoundingClientRect().top + scrollY - element.offsetTop;
}

const layer = (attributes = '') =>
  `<parallax-layer id="tag" ${attributes}>${gap(200)}</parallax-layer>`;
const page = (markup: string) => mountParts(gap(1000) + markup + gap(2000));

(hasScrollTimelines() ? describe : describe.skip)('A layer on a scroll timeline', () => {
  useBarePage();

  for (const attributes of ['speed="-0.5"', 'speed="0.7"', 'speed="-1"', 'speed="-0.5" max="60"']) {
    it(`is where its variable says, with ${attributes}`, async () => {
      const { tag } = await page(layer(attributes));
      for (const top of [0, 500, 801, 1100, 2600, 700]) {
        await scrollPage(top);
        expect(tag.getAnimations()[0].effect.getKeyframes()).to.have.length(2);
        expect(shiftOf(tag), `at ${top}`).to.be.closeTo(cssNumber(tag, '--parallax-offset'), 0.05);
      }
    });
  }

  it('follows a change of layout', async () => {
    const { tag, root } = await page(layer('speed="-0.5"'));
    await scrollPage(900);
    root.style.overflowAnchor = 'none';
    root.firstElementChild.style.height = '1040px';
    await frames(4);
    expect([onTimeline(tag), Math.round(shiftOf(tag))]).to.deep.equal([true, 30]);
  });

  it('stays in its place in the frame in which content above it grows', async () => {
    const { tag, root } = await page(`<p>Anchor</p>${layer('speed="-0.5"')}`);
    await scrollPage(1005);
    const before = shiftOf(tag);
    const seen: number[] = [];
    // It is the last to hear of the change before the frame is painted.
    const observer = new ResizeObserver(() => seen.push(+onTimeline(tag), shiftOf(tag)));
    root.firstElementChild.style.height = '1300px';
    observer.observe(root);
    await frames(4);
    observer.disconnect();
    expect(seen).to.deep.equal([0, before]);
    expect(onTimeline(tag)).to.equal(true);
  });

  it('keeps moving after a script has finished all animations', async () => {
    const { tag } = await page(layer('speed="-0.5"'));
    for (const animation of document.getAnimations()) animation.finish();
    await scrollPage(900);
    expect(shiftOf(tag)).to.be.closeTo(50, 0.05);
  });

  it('gives way when the author sets `translate`', async () => {
    const { tag } = await page(
      `<style>.lowered { translate: 0 7px }</style>${layer('speed="-0.5"')}`,
    );
    await scrollPage(900);
    tag.className = 'lowered';
    await frames(3);
    expect([onTimeline(tag), shiftOf(tag)]).to.deep.equal([false, 57]);
  });

  const BY_SCRIPT = {
    'has a spring': layer('spring="stiff"'),
    'is one of many': layer() + layer().replace('id="tag"', '').repeat(30),
    'is in a scroller of its own': `<div style="height: 100px; overflow: auto">${layer()}</div>`,
  };
  for (const [name, markup] of Object.entries(BY_SCRIPT)) {
    it(`is not used for one that ${name}`, async () => {
      const { tag } = await page(markup);
      await scrollPage(900);
      expect(onTimeline(tag)).to.equal(false);
    });
  }

  it('ends when the layer is turned off', async () => {
    const { tag } = await page(layer());
    tag.disabled = true;
    await frames();
    expect([tag.getAnimations(), shiftOf(tag)]).to.deep.equal([[], 0]);
  });
});
