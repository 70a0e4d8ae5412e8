import { expect } from '@open-wc/testing';
import { gap, mountParts, useBarePage } from '../../../test/helpers/page.js';
import { scrollportsOf } from './scrollports.js';

describe('The scrollports of an element', () => {
  useBarePage();
  const inside = (overflow: string, style = '') =>
    mountParts(
      `${gap(50)}<div id="port" style="height: 100px; overflow: ${overflow}"><div id="own" style="height: 300px; ${style}"></div></div>`,
    );

  it('run from its scroller, with how far that can go, out to the viewport or a root', async () => {
    const { port, own } = await inside('auto');
    port.scrollTop = 30;
    const [near, page] = scrollportsOf(own, 'y');
    expect(near).to.deep.equal({
      start: 50,
      end: 150,
      isView: true,
      before: 30,
      after: 170,
      isStuck: false,
    });
    expect(page).to.include({ start: 0, end: innerHeight, isView: true });
    expect(scrollportsOf(own, 'y', port)).to.deep.equal([near]);
  });

  it('include a box that only crops, which is no view', async () => {
    const { own } = await inside('hidden');
    expect(scrollportsOf(own, 'y')[0]).to.include({ end: 150, isView: false, after: 0 });
  });

  it('leave out a box that it escapes by being positioned', async () => {
    const { own } = await inside('hidden', 'position: absolute');
    expect(scrollportsOf(own, 'y')).to.have.length(1);
  });

  it('know that it may stick in its own scroller, and in no other', async () => {
    const { own } = await inside('auto', 'position: sticky; top: 0');
    expect(scrollportsOf(own, 'y').map(({ isStuck }) => isStuck)).to.deep.equal([true, false]);
  });
});
