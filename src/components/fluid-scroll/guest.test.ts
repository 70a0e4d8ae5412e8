import { expect } from '@open-wc/testing';
import { play, useManualTime } from '../../../test/helpers/core.js';
import { drop, grab } from '../../../test/helpers/drag.js';
import { FORMS, mountForm } from '../../../test/helpers/forms.js';
import { cssNumber, frames } from '../../../test/helpers/page.js';

/** Ten slides of 300 px in a square of 400 px. */
async function strip(style, slideStyle = '', { form = 'tag', axis = 'x' } = {}) {
  const slide = `<div style="flex:none;width:300px;height:300px;scroll-snap-align:start;${slideStyle}"></div>`;
  const { strip } = await mountForm(
    form,
    'fluid-scroll',
    `<x-x id="strip" style="display:flex;position:absolute;left:0;top:0;width:400px;height:400px;
      scrollbar-width:none;scroll-snap-type:${axis} mandatory;${style}">${slide.repeat(10)}</x-x>`,
    { axis },
  );
  await play(20);
  return strip;
}

const positionOf = (element) => element.scrollLeft + element.scrollTop;

/** Expects it to glide to the place where the browser's own snapping then leaves it. */
async function expectLanding(element, position) {
  let last;
  while (element.hasAttribute('data-moving')) {
    last = positionOf(element);
    await play(50, 50);
  }
  await frames();
  expect(last).to.be.closeTo(position, 2);
  expect(positionOf(element)).to.be.closeTo(position, 2);
}

describe('<fluid-scroll> on a page that is not plain', () => {
  useManualTime();

  for (const form of FORMS) {
    it(`lands on a snap point with a calc() for its padding, as ${form}`, async () => {
      const element = await strip('width:600px;scroll-padding-inline:calc(50% - 150px)', '', {
        form,
      });
      await grab({ x: 560, y: 100 }, -500, 0);
      await drop();
      await expectLanding(element, 450);
    });
  }

  for (const [style, slideStyle, position, axis] of [
    ['scroll-padding:min(10%, 100px)', '', 560],
    ['scroll-padding:clamp(10px, 50% - 2em, max(20%, 10px))', '', 520],
    ['', 'scroll-margin:calc(1em + 4px)', 580],
    ['direction:rtl;scroll-padding-right:calc(10% + 5px)', '', -555],
    ['flex-direction:row-reverse;scroll-padding-left:10%', '', -540],
    ['flex-direction:row-reverse;direction:rtl', 'scroll-snap-align:end', 600],
    ['flex-direction:column-reverse;scroll-padding-top:10%', '', -540, 'y'],
    ['flex-direction:column;writing-mode:vertical-rl', 'scroll-snap-align:start none', -600],
    ['zoom:0.5;scroll-padding:calc(10% + 20px)', 'scroll-margin:10px', 530],
  ]) {
    it(`finds the third snap point with "${style}" and "${slideStyle}"`, async () => {
      const element = await strip(style, slideStyle, { axis });
      element.scrollToPage(2);
      await expectLanding(element, position);
    });
  }

  for (const [style, dx, dy, position, axis] of [
    ['flex-direction:row-reverse', 80, 0, -80],
    ['flex-direction:column-reverse', 0, 80, -80, 'y'],
    ['zoom:0.5', -80, 0, 160],
    ['scale:0.5', -80, 0, 160],
    ['rotate:90deg', 0, -80, 80],
  ]) {
    it(`keeps its content under the mouse with ${style}`, async () => {
      const element = await strip(style, '', { axis });
      await grab({ x: 150, y: 150 }, dx, dy);
      await play(60);
      // What is painted counts: between frames the browser may scroll toward a mouse outside.
      await new Promise(requestAnimationFrame);
      expect(positionOf(element)).to.be.closeTo(position, 2);
    });
  }

  it('stretches at the far end of a reversed row by just the overscroll', async () => {
    const element = await strip('flex-direction:row-reverse;scroll-snap-type:none');
    element.scrollLeft = -2600;
    await grab({ x: 150, y: 150 }, 120, 0);
    const stretch = -cssNumber(element, '--overscroll');
    expect(stretch).to.be.above(30);
    expect(element.lastElementChild.getBoundingClientRect().left).to.be.closeTo(stretch, 1);
  });
});
