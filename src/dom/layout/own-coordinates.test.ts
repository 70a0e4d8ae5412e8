import { expect } from '@open-wc/testing';
import { mount, mountParts, useBarePage } from '../../../test/helpers/page.js';
import { mapBox, ownCoordinates } from './own-coordinates.js';

describe('An element’s own coordinates', () => {
  useBarePage();
  const BOX = 'width: 100px; height: 40px';
  function ownPoint(element: Element, x: number, y: number, isResting = false) {
    const point = ownCoordinates(element, isResting)!.toOwn.transformPoint({ x, y });
    return [Math.round(point.x), Math.round(point.y)];
  }

  it('undo the turn and the scale of an ancestor', async () => {
    const { own } = await mountParts(
      `<div style="transform-origin: 0 0; translate: 200px; rotate: 90deg; scale: 2"><div id="own" style="${BOX}"></div></div>`,
    );
    expect(ownPoint(own, 180, 60)).to.deep.equal([30, 10]);
    expect(ownCoordinates(own)).to.include({ width: 100, height: 40 });
  });

  it('move with the element, unless they are asked for at rest', async () => {
    const own = await mount(`<div style="${BOX}; translate: 50% 10px"></div>`);
    expect(ownPoint(own, 70, 30)).to.deep.equal([20, 20]);
    expect(ownPoint(own, 70, 30, true)).to.deep.equal([70, 30]);
  });

  it('do not exist for an element that takes up no part of the screen', async () => {
    for (const style of ['display: none', 'scale: 0'])
      expect(ownCoordinates(await mount(`<div style="${BOX}; ${style}"></div>`)), style).to.equal(
        undefined,
      );
  });

  it('map a turned box to the upright one around it', () => {
    const { x, y, width, height } = mapBox(new DOMMatrix([0, 1, -1, 0, 0, 0]), 10, 20, 100, 40);
    expect([x, y, width, height]).to.deep.equal([-60, 10, 40, 100]);
  });
});
