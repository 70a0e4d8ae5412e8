import { expect } from '@open-wc/testing';
import { expectRefusal, flush, play, useManualTime, watch } from '../../../test/helpers/core.js';
import { mouse } from '../../../test/helpers/input.js';
import { frames, mountParts, until, useBarePage } from '../../../test/helpers/page.js';
import '../../define.js';
import { advance, parallaxLayer, parallaxScene } from '../../index.js';

const LAYERS = `
  <parallax-layer id="pinned" sticky="1, 2">Pinned</parallax-layer>
  <parallax-layer id="later" sticky="2, 3">Later</parallax-layer>
  <parallax-layer id="slow" page="1" speed="-0.5">Slow</parallax-layer>
  <parallax-layer id="long" page="2" factor="1.5" speed="0">Long</parallax-layer>`;
const SQUARE = 'width: 400px; height: 400px; scrollbar-width: none';
const scene = (attributes = '') =>
  mountParts(
    `<parallax-scene id="tag" pages="4" style="${SQUARE}" ${attributes}>${LAYERS}</parallax-scene>`,
  );

const DIRECTIONS = {
  down: ['', 'scrollTop', 1, (box: DOMRect) => [box.top, box.height, box.left]],
  'down, right to left': [
    'dir="rtl"',
    'scrollTop',
    1,
    (box: DOMRect) => [box.top, box.height, box.left],
  ],
  across: ['axis="x"', 'scrollLeft', 1, (box: DOMRect) => [box.left, box.width, box.top]],
  'across, right to left': [
    'axis="x" dir="rtl"',
    'scrollLeft',
    -1,
    (box: DOMRect) => [400 - box.right, box.width, box.top],
  ],
} as const;

for (const [name, [attributes, scroll, sign, read]] of Object.entries(DIRECTIONS)) {
  /** Its start and size along the axis, and its start across it. */
  const placeOf = (layer: Element) => read(layer.getBoundingClientRect()).map((each) => each + 0);

  async function turnTo(tag: Element, page: number) {
    tag[scroll] = page * 400 * sign;
    await frames();
  }

  describe(`<parallax-scene>, ${name},`, () => {
    useBarePage();

    it('is `pages` long, and tells its page and progress', async () => {
      const { tag } = await scene(attributes);
      await turnTo(tag, 1.5);
      expect([tag.channels.page.get(), tag.value]).to.deep.equal([1.5, 0.5]);
      await turnTo(tag, 9);
      expect(tag[scroll] * sign).to.equal(1200);
    });

    it('has each layer at rest on its page, `factor` pages in size', async () => {
      const { tag, slow, long } = await scene(attributes);
      await turnTo(tag, 1);
      expect([slow, long].map(placeOf)).to.deep.equal([
        [0, 400, 0],
        [400, 600, 0],
      ]);
      await turnTo(tag, 1.5);
      expect(placeOf(slow)).to.deep.equal([-100, 400, 0]);
    });

    for (const extra of ['', 'data-reduced-motion="always"']) {
      it(`pins sticky layers between their pages${extra && ', also under reduced motion'}`, async () => {
        const { tag, pinned, later } = await scene(`${attributes} ${extra}`);
        for (const [page, first, second] of [
          [0.5, 200, 600],
          [1.5, 0, 200],
          [2.5, -200, 0],
        ]) {
          await turnTo(tag, page);
          expect([pinned, later].map(placeOf), `page ${page}`).to.deep.equal([
            [first, 400, 0],
            [second, 400, 0],
          ]);
        }
      });
    }

    it('scrolls to a page by spring', async () => {
      const { tag, slow } = await scene(`${attributes} duration="50"`);
      await tag.scrollToPage(1);
      expect([tag[scroll] * sign, placeOf(slow)[0]]).to.deep.equal([400, 0]);
    });
  });
}

describe('<parallax-scene>', () => {
  useBarePage();

  it('is as high as the viewport unless it is styled, and its layers follow its size', async () => {
    const { tag, slow } = await scene();
    tag.style.height = '';
    tag.pages = 5;
    await flush();
    expect([tag.offsetHeight, tag.scrollHeight, slow.offsetTop]).to.deep.equal([600, 3000, 600]);
  });

  it('shows its layers in their natural places while it is off', async () => {
    const { tag, slow, pinned } = await scene();
    tag.disabled = true;
    await frames();
    expect(getComputedStyle(slow).position).to.equal('static');
    expect(pinned.getBoundingClientRect().top).to.equal(0);
  });

  it('ignores the wheel while locked, and still goes to a page', async () => {
    const { tag } = await scene('locked duration="0"');
    await mouse.move(200, 200);
    await mouse.wheel(0, 120);
    await frames(4);
    expect(tag.scrollTop).to.equal(0);
    await tag.scrollToPage(9);
    expect(tag.scrollTop).to.equal(1200);
    expectRefusal(() => tag.scrollToPage(NaN), 'page');
  });

  it('gives way to the wheel', async () => {
    const { tag } = await scene('duration="60s"');
    const end = watch(tag.scrollToPage(3));
    await mouse.move(200, 200);
    await mouse.wheel(0, 120);
    await until(() => end.settled);
  });

  it('works as functions', async () => {
    const { box, part } = await mountParts(
      `<div id="box" style="${SQUARE}"><div id="part"></div></div>`,
    );
    const handles = [
      parallaxScene(box, { pages: 3, duration: 0 }),
      parallaxLayer(part, { page: 2 }),
    ] as const;
    await handles[0].scrollToPage(2);
    await frames();
    expect([box.scrollTop, part.getBoundingClientRect().top]).to.deep.equal([800, 0]);
    for (const handle of handles) handle.destroy();
    expect([box.scrollHeight, part.outerHTML]).to.deep.equal([400, '<div id="part"></div>']);
  });

  describe('on its way to a page', () => {
    useManualTime();

    it('moves its layers in the same frame, and can be sent on', async () => {
      const { tag, slow } = await scene('duration="100" easing="linear"');
      const first = watch(tag.scrollToPage(1));
      advance(50);
      expect([tag.scrollTop, slow.getBoundingClientRect().top]).to.deep.equal([200, 100]);
      const second = watch(tag.scrollToPage(0));
      await play(100);
      expect([tag.scrollTop, first.settled, second.settled]).to.deep.equal([0, true, true]);
    });

    it('jumps under reduced motion', async () => {
      const { tag } = await scene('reduced-motion="always"');
      void tag.scrollToPage(2);
      expect(tag.scrollTop).to.equal(800);
    });
  });
});
