import { expect } from '@open-wc/testing';
import { gap, mount, mountParts, useBarePage } from '../../../test/helpers/page.js';
import { pageLockOf, ScrollerFinder } from './scrollers.js';

describe('The search for a scroller', () => {
  useBarePage();
  const inside = (overflow: string, own: string) =>
    mountParts(
      `<div id="port" style="height: 100px; overflow: ${overflow}"><div><div id="own" style="${own}"></div></div></div>`,
    );
  const find = (element: Element, wasScroller = false) =>
    new ScrollerFinder(() => wasScroller).find(element, 'y');

  it('ends at the nearest ancestor with more content than room', async () => {
    const { port, own } = await inside('auto', 'height: 300px');
    expect(find(own)).to.equal(port);
  });

  it('passes over a box that overflows only by a transform, but keeps it in mind', async () => {
    const { port, own } = await inside('auto', 'height: 50px; translate: 0 200px');
    const finder = new ScrollerFinder(() => false);
    expect(finder.find(own, 'y')).to.equal(document.documentElement);
    expect(finder.candidates.has(port)).to.equal(true);
  });

  it('ends at a box that hides its overflow only if that was a scroller before', async () => {
    const { port, own } = await inside('hidden', 'height: 300px');
    expect(find(own)).to.equal(document.documentElement);
    expect(find(own, true)).to.equal(port);
  });

  it('tells a page that a modal has locked from the modal itself', async () => {
    const wrapper = (await mount(gap(3000))).parentElement;
    wrapper.style.cssText = 'position: fixed; top: 0';
    expect(pageLockOf(document)).to.equal(undefined);
    wrapper.style.top = '-400px';
    expect(pageLockOf(document)).to.deep.equal({ position: 400, content: 3000, origin: -400 });
  });
});
