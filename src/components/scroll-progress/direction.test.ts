import { expect } from '@open-wc/testing';
import { gap, mountParts, scrollPage, useBarePage } from '../../../test/helpers/page.js';
import '../../define.js';

describe('<scroll-progress direction>', () => {
  useBarePage();

  it('starts as back, turns 8 px from the furthest point, and holds, also out of view', async () => {
    const { tag, plain } = await mountParts(
      `<scroll-progress id="tag" direction></scroll-progress><scroll-progress id="plain"></scroll-progress>${gap(5000)}`,
    );
    const seen: unknown[] = [];
    for (const top of [0, 7, 8, 2000, 1996, 1993, 1992, 1995]) {
      await scrollPage(top);
      seen.push(`${tag.dataset.direction} ${plain.channels.direction.get()}`);
    }
    const [back, forward] = ['back -1', 'forward 1'];
    expect(seen).to.deep.equal([back, back, forward, forward, forward, forward, back, back]);
    expect(plain.hasAttribute('data-direction')).to.equal(false);
  });
});
