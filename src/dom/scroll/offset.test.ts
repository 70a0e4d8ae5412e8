import { expect } from '@open-wc/testing';
import { gap, mountParts, scrollPage, useBarePage } from '../../../test/helpers/page.js';
import { ScrollSource } from './source.js';
import { surveyPage } from './survey.js';
import { DEFAULT_OFFSET, measureProgress, parseOffset } from './offset.js';

describe('A scroll offset', () => {
  useBarePage();

  it('is read from names, fractions, percentages and px', () => {
    expect(parseOffset('Center 25%, 0.1 -20px')!.flat(2)).to.deep.equal([
      0.5, 0, 0.25, 0, 0.1, 0, 0, -20,
    ]);
    expect(parseOffset(['start end', 'end start'])).to.deep.equal(parseOffset(DEFAULT_OFFSET));
  });

  it('is refused unless it is two pairs of edges', () => {
    for (const text of [
      '',
      'start end',
      'start, end',
      'top end, 0 0',
      '1em 0, 0 0',
      '0 0, 0 0, 0 0',
    ])
      expect(parseOffset(text), text).to.equal(undefined);
  });

  it('gives an element’s progress from one meeting of edges to the other', async () => {
    const { own } = await mountParts(`${gap(1000)}<div id="own">${gap(200)}</div>${gap(3000)}`);
    const source = new ScrollSource(document.scrollingElement!, 'y', () => {});
    source.measure(surveyPage().layoutOf(source));
    const { from, to, progress } = measureProgress(
      source,
      own,
      parseOffset('start 200px, end start')!,
    );
    expect([from, to, progress()]).to.deep.equal([800, 1200, 0]);
    await scrollPage(900);
    source.stop();
    expect(progress()).to.equal(0.25);
  });
});
