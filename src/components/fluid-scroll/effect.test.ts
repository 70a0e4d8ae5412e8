import { expect } from '@open-wc/testing';
import { play, useManualTime } from '../../../test/helpers/core.js';
import { drop, fling, grab } from '../../../test/helpers/drag.js';
import { itWith, mouse } from '../../../test/helpers/input.js';
import { cssNumber, mount, until } from '../../../test/helpers/page.js';
import { flingCurve, rubberBand } from '../../core.js';
import './define.js';

/** Ten slides of 200 px in a strip 400 px wide. */
async function strip(attributes = '', style = '') {
  const slide = '<div style="flex:none;width:200px;height:100px;scroll-snap-align:start"></div>';
  const element = await mount(`<fluid-scroll ${attributes}
    style="display:flex;position:absolute;left:100px;top:100px;width:400px;${style}">${slide.repeat(10)}</fluid-scroll>`);
  await play(20);
  return element;
}

const SNAPS = 'scroll-snap-type:x mandatory';

describe('<fluid-scroll>', () => {
  useManualTime();

  it('scrolls with a dragging mouse', async () => {
    const element = await strip();
    await grab(element, -160, 0);
    expect(element.scrollLeft).to.be.closeTo(160, 1);
    expect(element.channels.progress.get()).to.be.closeTo(0.1, 0.01);
  });

  it('coasts as far as a fling goes', async () => {
    const element = await strip('rate="fast"');
    await fling(element, -80, 0);
    await play(2000, 100);
    const { value } = flingCurve({ from: 80, velocity: 2000, rate: 'fast' }).at(2000);
    expect(element.scrollLeft).to.be.closeTo(value, 2);
    expect(element.hasAttribute('data-moving')).to.be.false;
  });

  it('stretches at an end, and leaves nothing behind', async () => {
    const element = await strip();
    const first = element.firstElementChild;
    await grab(element, 120, 0);
    expect(cssNumber(element, '--overscroll')).to.be.closeTo(rubberBand(120, 400), 1);
    expect(first.getBoundingClientRect().left).to.be.closeTo(100 + rubberBand(120, 400), 1);
    await drop();
    await play(2000, 100);
    expect(cssNumber(element, '--overscroll')).to.equal(0);
    expect(first.style.translate).to.equal('');
  });

  it('stretches at the far end by just the overscroll', async () => {
    const element = await strip();
    element.scrollLeft = 1600;
    await grab(element, -120, 0);
    expect(element.lastElementChild.getBoundingClientRect().right).to.be.closeTo(
      500 - rubberBand(120, 400),
      1,
    );
  });

  it('lands on a snap point, and gives snapping back', async () => {
    const element = await strip('', SNAPS);
    await grab(element, -140, 0);
    expect(element.scrollLeft).to.be.closeTo(140, 1);
    await drop();
    await play(3000, 100);
    expect(element.scrollLeft).to.equal(200);
    expect(element.channels.page.get()).to.equal(1);
    expect(getComputedStyle(element).scrollSnapType).to.equal('x mandatory');
  });

  for (const [unit, style, position] of [
    ['snap point', SNAPS, 600],
    ['screenful', '', 1200],
    ['snap point from the right', `${SNAPS};direction:rtl`, -600],
  ]) {
    it(`scrolls to the nth ${unit}`, async () => {
      const element = await strip('', style);
      const arrival = element.scrollToPage(3);
      await play(3000, 100);
      await arrival;
      expect(element.scrollLeft).to.equal(position);
      expect(element.channels.page.get()).to.equal(3);
    });
  }

  it('gives way to the wheel', async () => {
    const element = await strip();
    element.scrollToPage(3);
    await play(60);
    await mouse.move(300, 150);
    await mouse.wheel(40, 0);
    await until(() => !element.hasAttribute('data-moving'));
    await play(2000, 100);
    expect(element.scrollLeft).to.be.below(800);
  });

  itWith('touchScroll')('leaves a finger to the browser', async () => {
    const element = await strip();
    await grab(element, -160, 0, 'touch');
    await until(() => element.scrollLeft > 100);
    expect(element.hasAttribute('data-dragging')).to.be.false;
  });

  it('neither coasts nor stretches under reduced motion, and jumps to a page', async () => {
    const element = await strip('reduced-motion="always"');
    await grab(element, 100, 0);
    expect(cssNumber(element, '--overscroll')).to.equal(0);
    await drop();
    await fling(element, -80, 0);
    await play(500, 100);
    expect(element.scrollLeft).to.be.closeTo(80, 1);
    element.scrollToPage(2);
    expect(element.scrollLeft).to.equal(800);
  });
});
