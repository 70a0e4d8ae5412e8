import { expect } from '@open-wc/testing';
import { gap, mount, mountParts, useBarePage } from '../../../test/helpers/page.js';
import {
  directionOf,
  flowOf,
  layoutSize,
  layoutStart,
  restingRect,
  unitOf,
  zoomOf,
} from './geometry.js';

describe('The geometry of layout', () => {
  useBarePage();

  it('runs backward in right-to-left text, and scrolls backward in a reversed flex box too', async () => {
    const { rtl, flex } = await mountParts(
      '<p id="rtl" dir="rtl"></p><p id="flex" style="display: flex; flex-direction: column-reverse"></p>',
    );
    expect([flowOf(rtl, 'x'), flowOf(rtl, 'y'), flowOf(flex, 'y')]).to.deep.equal([-1, 1, 1]);
    expect([directionOf(flex, 'x'), directionOf(flex, 'y')]).to.deep.equal([1, -1]);
  });

  it('places and sizes a box whatever is transformed or scrolled', async () => {
    const { port, own } = await mountParts(
      `${gap(100)}<div id="port" style="position: relative; height: 40px; border: 5px solid; overflow: auto; scale: 2">${gap(30)}<div id="own" style="height: 50px; translate: 0 9px"></div></div>`,
    );
    port.scrollTop = 20;
    expect([layoutStart(own, 'y'), layoutSize(own, 'y')]).to.deep.equal([135, 50]);
  });

  it('multiplies nested zooms, and knows the scale of a drawing', async () => {
    const { own, shape } = await mountParts(
      '<div style="zoom: 2"><p id="own" style="zoom: 1.5"></p></div><svg width="200" height="200" viewBox="0 0 50 50"><rect id="shape" width="5" height="5"/></svg>',
    );
    expect(zoomOf(own)).to.equal(3);
    expect(unitOf(shape)).to.be.closeTo(4, 0.01);
  });

  it('finds where a box rests on screen, and leaves it moved', async () => {
    const box = await mount('<div style="height: 50px; translate: 0 70px"></div>');
    expect([restingRect(box).top, box.getBoundingClientRect().top]).to.deep.equal([0, 70]);
  });
});
