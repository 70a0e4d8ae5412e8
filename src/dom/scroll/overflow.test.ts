import { expect } from '@open-wc/testing';
import { gap, mount, mountParts } from '../../../test/helpers/page.js';
import { lengthOf, mayScroll, scrollerAround } from './overflow.js';

describe('Overflow', () => {
  it('may be scrolled along an axis that is auto, and not along one that is hidden', async () => {
    const box = await mount('<div style="overflow: hidden auto"></div>');
    expect([mayScroll(box, 'x'), mayScroll(box, 'y')]).to.deep.equal([false, true]);
  });

  it('is as long as the content that has no room', async () => {
    const box = await mount(`<div style="height: 100px; overflow: auto">${gap(250)}</div>`);
    expect([lengthOf(box, 'x'), lengthOf(box, 'y')]).to.deep.equal([0, 150]);
  });

  it('belongs to the nearest scroller around an element, past boxes that only crop', async () => {
    const { port, own } = await mountParts(
      '<div id="port" style="overflow: auto hidden"><div style="overflow: hidden"><p id="own" style="overflow: auto"></p></div></div>',
    );
    expect(scrollerAround(own)?.id).to.equal('port');
    expect(scrollerAround(port)?.id).to.equal(undefined);
  });
});
