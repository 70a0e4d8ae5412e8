import { expect } from '@open-wc/testing';
import { mount, mountParts } from '../../../test/helpers/page.js';
import { hasOffsets, isBoxless, isMoved, override, UNMOVED } from './boxes.js';

describe('A box', () => {
  it('has offsets in HTML but not in SVG, and is missing under display: contents', async () => {
    const { plain, drawing, bare } = await mountParts(
      '<p id="plain"></p><svg id="drawing"></svg><p id="bare" style="display: contents"></p>',
    );
    expect([plain, drawing].map(hasOffsets)).to.deep.equal([true, false]);
    expect([plain, bare].map(isBoxless)).to.deep.equal([false, true]);
  });

  it('counts as moved by any of the four transform properties', async () => {
    expect(isMoved(await mount('<p></p>'))).to.equal(false);
    for (const style of ['transform: scale(2)', 'translate: 1px', 'rotate: 1deg', 'scale: 2'])
      expect(isMoved(await mount(`<p style="${style}"></p>`)), style).to.equal(true);
  });

  it('takes other styles for a while, with no change of its attribute', async () => {
    const box = await mount('<p style="translate: 9px"></p>');
    const restore = override(box, UNMOVED);
    expect([isMoved(box), box.getAttribute('style')]).to.deep.equal([false, 'translate: 9px']);
    restore();
    expect(isMoved(box)).to.equal(true);
  });
});
