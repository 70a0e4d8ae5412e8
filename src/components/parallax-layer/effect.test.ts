import { expect } from '@open-wc/testing';
import { useManualTime } from '../../../test/helpers/core.js';
import { setViewport } from '../../../test/helpers/input.js';
import {
  captureWarnings,
  cssNumber,
  frames,
  gap,
  mountParts,
  scrollPage,
  until,
  useBarePage,
} from '../../../test/helpers/page.js';
import '../../define.js';
import { advance, parallaxLayer } from '../../index.js';

const offset = (element: Element) => cssNumber(element, '--parallax-offset');
const topOf = (element: Element) => element.getBoundingClientRect().top;
const layer = (attributes = '', height = 200) =>
  `<parallax-layer id="tag" ${attributes}><div id="child" style="height: ${height}px"></div></parallax-layer>`;
/** A layer that is centred at a scroll of 1,000, where its top is at 200. */
const onPage = (attributes = '') => mountParts(gap(1200) + layer(attributes) + gap(3000));

describe('<parallax-layer>', () => {
  useBarePage();
  const warnings = captureWarnings();

  const OFFSETS = {
    '': 20,
    'speed="0"': 0,
    'speed="-1"': 100,
    'speed="50%"': -50,
    'speed="-1" max="30px"': 30,
  };
  for (const [attributes, shift] of Object.entries(OFFSETS)) {
    it(`is ${shift} px from its place 100 px past the centre, with ${attributes || 'no attributes'}`, async () => {
      const { tag } = await onPage(attributes);
      await scrollPage(1100);
      expect([topOf(tag) - 100, offset(tag), tag.channels.offset.get()]).to.deep.equal([
        shift,
        shift,
        shift,
      ]);
    });
  }

  it('has offset 0 when centred, 10,000 px down', async () => {
    const { tag } = await mountParts(gap(10_000) + layer('speed="-0.5"') + gap(2000));
    await scrollPage(9800);
    expect([offset(tag), topOf(tag)]).to.deep.equal([0, 200]);
  });

  it('does not jump at load on the first screen', async () => {
    const { tag } = await mountParts(gap(500) + layer() + gap(2000));
    expect(topOf(tag)).to.equal(500);
  });

  it("keeps the author's transform", async () => {
    const { tag } = await onPage('style="transform: translateY(7px)"');
    await scrollPage(1100);
    expect(topOf(tag)).to.equal(127);
  });

  it("hands its offset down to a target's children", async () => {
    const inner = '<div id="aim"><b id="word">Text</b></div>';
    const tag = `<parallax-layer target="#aim" style="height: 200px">${inner}</parallax-layer>`;
    const { word } = await mountParts(gap(1200) + tag + gap(3000));
    await scrollPage(1200);
    expect(offset(word)).to.equal(40);
  });

  it('hands down the offset of an ordinary element only when it is still', async () => {
    const { box, child } = await mountParts(
      `${gap(1200)}<div id="box"><div id="child" style="height: 200px"></div></div>${gap(3000)}`,
    );
    const effect = parallaxLayer(box);
    await scrollPage(1200);
    expect([offset(box), offset(child)]).to.deep.equal([40, 0]);
    effect.update({ still: true });
    await frames();
    expect([offset(box), offset(child)]).to.deep.equal([40, 40]);
    effect.destroy();
  });

  it('hands its offset down only when it is still, and its `name` always', async () => {
    const { tag, child } = await onPage('name="--way"');
    await scrollPage(1200);
    expect([offset(child), cssNumber(child, '--way'), tag.value]).to.deep.equal([0, 0.75, 0.75]);
    tag.still = true;
    await frames();
    expect([offset(child), topOf(tag)]).to.deep.equal([40, 0]);
  });

  it('holds 0 under reduced motion', async () => {
    const { tag } = await onPage('reduced-motion="always"');
    await scrollPage(1100);
    expect([offset(tag), topOf(tag)]).to.deep.equal([0, 100]);
  });

  it('takes a new speed, and follows content that grows above it', async () => {
    const { root, tag } = await onPage();
    root.style.overflowAnchor = 'none';
    await scrollPage(1100);
    tag.speed = -0.5;
    await until(() => offset(tag) === 50);
    root.firstChild.style.height = '1400px';
    await until(() => offset(tag) === -50);
  });

  it('shows the same picture after a jump as after scrolling there', async () => {
    const { tag } = await onPage('speed="-0.7"');
    await scrollPage(3500);
    const jumped = offset(tag);
    for (const top of [0, 1000, 2000, 3000, 3500]) await scrollPage(top);
    expect(offset(tag)).to.equal(jumped);
  });

  for (const speed of [2, -1]) {
    it(`never lengthens the page from near its end, at a speed of ${speed}`, async () => {
      await mountParts(gap(2000) + layer(`speed="${speed}"`) + gap(300));
      for (const top of [0, 1300, 1700, 1900]) {
        await scrollPage(top);
        expect(document.documentElement.scrollHeight).to.equal(2500);
      }
    });
  }

  it('does not hold the page open when what is below it goes', async () => {
    const { root } = await onPage('speed="1"');
    root.lastChild.remove();
    await until(() => document.documentElement.scrollHeight === 1400);
  });

  it('is not on the first screen from far down, at a speed of −1', async () => {
    const { tag } = await mountParts(gap(5000) + layer('speed="-1"') + gap(1000));
    expect(topOf(tag)).to.be.above(600);
  });

  it('is not on the first screen from just below it, at a speed of −1', async () => {
    const { tag } = await mountParts(gap(3000) + layer('speed="-1"', 1000) + gap(1000));
    expect(topOf(tag)).to.be.above(600);
  });

  it("does not jump when a phone's address bar changes the viewport's height", async () => {
    const { tag } = await onPage('speed="-0.5"');
    const { matchMedia } = window;
    window.matchMedia = (query) => matchMedia(query.replace('(pointer: coarse)', 'all'));
    try {
      await scrollPage(1100);
      await setViewport(800, 660);
      await frames();
      expect(offset(tag)).to.equal(50);
      await setViewport(700, 660);
      await until(() => offset(tag) === 65);
    } finally {
      window.matchMedia = matchMedia;
    }
  });

  const COVERS = [
    [-0.3, 1200, 200],
    [-1, 1200, 200],
    [1.5, 1200, 900],
    [-0.5, 0, 400],
    [0.5, 300, 100],
  ];
  for (const [speed, start, height] of COVERS) {
    it(`covers ${height} px at ${start} with no gap, at a speed of ${speed}`, async () => {
      const { tag, child } = await mountParts(
        gap(start) + layer(`cover speed="${speed}"`, height) + gap(700),
      );
      const tops = new Set<number>();
      for (let top = Math.max(start - 599, 0); top < start + height; top += 49) {
        scrollTo(0, top);
        document.dispatchEvent(new Event('scroll'));
        const [box, content] = [tag, child].map((each) => each.getBoundingClientRect());
        expect(box.top + scrollY).to.equal(start);
        expect(content.top).to.be.at.most(box.top + 0.05);
        expect(content.bottom).to.be.at.least(box.bottom - 0.05);
        tops.add(content.top - box.top);
      }
      expect(tops.size).to.be.above(1);
      expect(document.documentElement.scrollWidth).to.equal(document.documentElement.clientWidth);
    });
  }

  it('enlarges what it covers with no more than it must', async () => {
    const { child } = await onPage('cover speed="-0.25"');
    expect(child.getBoundingClientRect().height).to.be.closeTo(400, 0.1);
  });

  it('warns about `cover` on an image itself', async () => {
    const { root } = await mountParts('<img alt="">');
    parallaxLayer(root.firstChild, { cover: true }).destroy();
    expect(warnings.join()).to.contain('cover');
  });

  for (const [dir, sign] of [
    ['ltr', 1],
    ['rtl', -1],
  ] as const) {
    it(`falls behind along x in a panel, ${dir}`, async () => {
      const { panel, tag } =
        await mountParts(`<div id="panel" dir="${dir}" style="display: flex; width: 400px; overflow: auto">
        ${layer('axis="x" speed="-0.5" style="flex: 0 0 200px; margin-inline-start: 600px"')}<div style="flex: 0 0 900px"></div></div>`);
      panel.scrollLeft = 600 * sign;
      await until(() => offset(tag) === 50);
      expect(tag.getBoundingClientRect().left).to.equal(100 - 50 * sign);
    });
  }

  it('does not make a scroller of a box that only its own offset overflows', async () => {
    const { tag } = await mountParts(
      `${gap(1200)}<div style="overflow: auto">${layer()}</div>${gap(3000)}`,
    );
    await scrollPage(1100);
    tag.speed = -0.3;
    await until(() => offset(tag) === 30);
  });

  it('works as a function, on an SVG too, and leaves nothing behind', async () => {
    const { art } = await mountParts(
      `${gap(1200)}<svg id="art" height="200" display="block"></svg>${gap(3000)}`,
    );
    const before = art.outerHTML;
    const handle = parallaxLayer(art, { speed: -0.5 });
    await scrollPage(1100);
    expect(topOf(art)).to.equal(150);
    handle.destroy();
    expect(art.outerHTML).to.equal(before);
  });

  describe('with spring attributes', () => {
    useManualTime();

    it('starts in its place, and then lags', async () => {
      const { tag } = await onPage('speed="-0.5" duration="100" easing="linear"');
      advance(0);
      expect(tag.hasAttribute('data-moving')).to.equal(false);
      await scrollPage(1000);
      advance(100);
      await scrollPage(1100);
      advance(50);
      expect(offset(tag)).to.equal(25);
    });
  });
});
