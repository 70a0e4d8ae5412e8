import { expect } from '@open-wc/testing';
import { mountParts, useBarePage } from '../../../test/helpers/page.js';
import { planOverflowGuard } from './overflow-guard.js';

describe('The guard against a scrollbar', () => {
  useBarePage();

  it('clips the scroller around an element for as long as anyone asks, and leaves no trace', async () => {
    const { box, own } = await mountParts(
      '<div id="box" style="overflow: auto"><p id="own">A</p></div>',
    );
    const guard = planOverflowGuard(own, ['x']);
    const stops = [guard.clip(), planOverflowGuard(own, ['x']).clip()];
    own.style.translate = '50px';
    stops[0]();
    expect(getComputedStyle(box).overflowX).to.match(/clip|hidden/);
    stops[1]();
    expect([getComputedStyle(box).overflowX, guard.isBreached()]).to.deep.equal(['auto', true]);
  });

  it('is not needed inside a box that clips, nor down the page', async () => {
    const { inside, free } = await mountParts(
      '<div style="overflow: clip"><p id="inside">A</p></div><p id="free">B</p>',
    );
    expect([planOverflowGuard(inside, ['x', 'y']), planOverflowGuard(free, ['y'])]).to.deep.equal([
      undefined,
      undefined,
    ]);
  });
});
