import { expect } from '@open-wc/testing';
import { gap, mount, mountParts, scrollPage, useBarePage } from '../../../test/helpers/page.js';
import { restLayout } from './resting-layout.js';

describe('Layout at rest', () => {
  useBarePage();
  const topOf = (element: Element) => element.getBoundingClientRect().top;

  for (const priority of ['', ' !important']) {
    it(`takes out the slide of an ancestor stuck at top: 0${priority}, and leaves no trace`, async () => {
      const { stuck, own } = await mountParts(
        `<style>#stuck { position: sticky; top: 0${priority} }</style><div id="stuck"><div id="own">Text</div></div>${gap(3000)}`,
      );
      await scrollPage(200);
      const stop = restLayout([own]);
      expect(topOf(own)).to.equal(-200);
      stop();
      expect([topOf(own), stuck.getAttribute('style')]).to.deep.equal([0, null]);
    });
  }

  it('takes out the translate of a drawing, but not its transform', async () => {
    const drawing = await mount(
      '<svg style="display: block; translate: 0 30px; transform: translateY(5px)"></svg>',
    );
    const stop = restLayout([drawing]);
    expect(topOf(drawing)).to.equal(5);
    stop();
    expect(topOf(drawing)).to.equal(35);
  });
});
