import { expect } from '@open-wc/testing';
import { gap, mount } from '../../../test/helpers/page.js';
import { scrollNow } from './own-scroll.js';
import { surveyPage } from './survey.js';
import { ScrollSource } from './source.js';

describe('A scroll source', () => {
  async function open(onResize = () => {}) {
    const box = await mount(`<div style="height: 200px; overflow: auto">${gap(2200)}</div>`);
    const source = new ScrollSource(box, 'y', onResize);
    source.measure(surveyPage().layoutOf(undefined));
    return { box, source, go: (position: number) => scrollNow(box, 'y', position) };
  }

  it('follows its scroller until it is stopped', async () => {
    const { source, go } = await open();
    go(500);
    expect([source.viewport, source.length, source.progress]).to.deep.equal([200, 2000, 0.25]);
    source.stop();
    go(900);
    expect(source.position).to.equal(500);
  });

  it('updates the spans that a jump lands in or passes, and no others', async () => {
    const { source, go } = await open();
    const updated: number[] = [];
    for (const from of [300, 900, 960, 1500])
      source.add({ from, to: from + 100, update: () => updated.push(from) });
    go(950);
    expect(updated).to.deep.equal([300, 900]);
  });

  it('does not take a small step back for a turn', async () => {
    const { source, go } = await open();
    const headings = [100, 95, 90].map((position) => {
      go(position);
      return source.heading;
    });
    expect(headings).to.deep.equal([1, 1, -1]);
  });

  it('asks to be measured when a scroll finds that its content has grown', async () => {
    let resizes = 0;
    const { box, go } = await open(() => resizes++);
    go(10);
    expect(resizes).to.equal(0);
    box.firstElementChild.style.height = '3000px';
    go(20);
    expect(resizes).to.equal(1);
  });
});
