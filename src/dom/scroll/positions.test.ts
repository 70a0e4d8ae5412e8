import { expect } from '@open-wc/testing';
import { mountParts, useBarePage } from '../../../test/helpers/page.js';
import { positionOf, positionsAround, restorePositions } from './positions.js';

describe('Scroll positions', () => {
  useBarePage();
  const PORTS = `<div id="outer" style="height: 50px; overflow: auto"><div id="inner" style="height: 100px; overflow: auto; scroll-behavior: smooth"><div id="own" style="height: 500px"></div></div></div>`;
  const idsOf = (positions: Map<Element, unknown>) => [...positions.keys()].map(({ id }) => id);

  it('are noted for the boxes that are scrolled, and for those that were', async () => {
    const { outer, inner, own } = await mountParts(PORTS);
    outer.scrollTop = 20;
    expect(idsOf(positionsAround([own]))).to.deep.equal(['outer']);
    expect(idsOf(positionsAround([own], (box) => box === inner))).to.deep.equal(['inner', 'outer']);
  });

  it('are put back at once, after content has shrunk for a moment', async () => {
    const { inner, own } = await mountParts(PORTS);
    inner.scrollTo({ top: 300, behavior: 'instant' });
    const positions = positionsAround([own]);
    own.style.height = '150px';
    expect(positionOf(inner)).to.deep.equal([0, 50]);
    own.style.height = '500px';
    restorePositions(positions);
    expect(positionOf(inner)).to.deep.equal([0, 300]);
  });
});
