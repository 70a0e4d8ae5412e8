import { expect } from '@open-wc/testing';
import { gap, mountParts, scrollPage, useBarePage } from '../../../test/helpers/page.js';
import { Grip, type Moved } from './grip.js';

describe('A grip', () => {
  useBarePage();
  async function hold(moved: Moved, style = '') {
    const { around, own } = await mountParts(
      `<div id="around" style="${style}"><div id="own" style="width: 100px; height: 100px"></div></div>${gap(3000)}`,
    );
    return { around, own, grip: new Grip(own, moved, { x: 10, y: 10 }) };
  }

  it('counts travel in the element’s own px', async () => {
    const { grip } = await hold('element', 'scale: 2');
    grip.pointer = { x: 50, y: 30 };
    expect(grip.travel).to.deep.equal({ x: 20, y: 10 });
  });

  it('slips when an ancestor moves, but not when the dragged element does', async () => {
    const { around, own, grip } = await hold('element');
    own.style.translate = '0 30px';
    expect(grip.measure()).to.equal(false);
    around.style.translate = '0 20px';
    expect([grip.measure(), grip.travel.y]).to.deep.equal([true, -20]);
  });

  it('slips only by scrolling, if the author decides what moves', async () => {
    const { around, grip } = await hold('unknown');
    around.style.translate = '0 20px';
    expect([grip.measure(), grip.travel.y]).to.deep.equal([false, 0]);
    await scrollPage(40);
    expect([grip.measure(), grip.travel.y]).to.deep.equal([true, 40]);
  });
});
