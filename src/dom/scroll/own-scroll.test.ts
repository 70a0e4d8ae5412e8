import { expect } from '@open-wc/testing';
import { mount } from '../../../test/helpers/page.js';
import { SCROLLED } from './source.js';
import { MOST_PAGES, screenfulsOf, scrollNow, scrollOf, watchTakeover } from './own-scroll.js';

describe('Our own scrolling', () => {
  const scroller = (content: number, style = '') =>
    mount(
      `<div style="height: 100px; overflow: auto; ${style}"><div style="flex: none; height: ${content}px"></div></div>`,
    );

  it('has a stop for each screenful and one at the end, up to a limit', async () => {
    expect(screenfulsOf(await scroller(350), 'y')).to.deep.equal([0, 100, 200, 250]);
    expect(screenfulsOf(await scroller(50), 'y')).to.deep.equal([0]);
    expect(screenfulsOf(await scroller(500_000), 'y')).to.have.length(MOST_PAGES + 1);
  });

  it('arrives and tells of it at once, even where scrolling is smooth', async () => {
    const box = await scroller(350, 'scroll-behavior: smooth');
    const heard: number[] = [];
    box.addEventListener(SCROLLED, () => heard.push(box.scrollTop));
    scrollNow(box, 'y', 80);
    expect(heard).to.deep.equal([80]);
  });

  it('counts in reading direction', async () => {
    const box = await scroller(350, 'display: flex; flex-direction: column-reverse');
    scrollNow(box, 'y', 80);
    expect([box.scrollTop, scrollOf(box, 'y')]).to.deep.equal([-80, 80]);
  });

  it('is taken over by a wheel, a touch or a key, and not by its own scroll events', async () => {
    const box = await scroller(350);
    const counts: number[] = [];
    let count = 0;
    watchTakeover(box, () => count++);
    for (const type of ['scroll', 'wheel', 'touchstart', 'keydown']) {
      box.dispatchEvent(new Event(type));
      counts.push(count);
    }
    expect(counts).to.deep.equal([0, 1, 2, 3]);
  });
});
