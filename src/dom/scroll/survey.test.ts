import { expect } from '@open-wc/testing';
import { gap, mountParts, useBarePage } from '../../../test/helpers/page.js';
import { surveyPage } from './survey.js';

describe('The survey of a plain page', () => {
  useBarePage();
  const OWN = '<div id="own" style="height: 50px"></div>';
  const scrollerOf = (element) => surveyPage().scrollerOf({ element, axis: 'y' } as any);

  it('places a box through positioned, bordered and moved ancestors', async () => {
    const { own } = await mountParts(
      `${gap(100)}<div style="position: relative; border: 7px solid; translate: 0 900px; overflow-x: hidden">${gap(30)}${OWN}</div>`,
    );
    expect(scrollerOf(own)).to.equal(document.scrollingElement);
    expect(surveyPage().layoutOf(undefined).boxOf(own)).to.deep.equal({ start: 137, size: 50 });
  });

  for (const style of [
    'height: 20px; overflow: auto',
    'position: sticky; top: 0',
    'position: fixed',
    'zoom: 2',
    'writing-mode: vertical-rl',
  ]) {
    it(`cannot tell inside ${style}`, async () => {
      const { own } = await mountParts(`<div style="${style}">${OWN}</div>`);
      expect(scrollerOf(own)).to.equal(undefined);
    });
  }
});
