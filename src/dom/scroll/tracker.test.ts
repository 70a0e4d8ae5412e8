import { expect } from '@open-wc/testing';
import {
  frames,
  gap,
  mountParts,
  scrollPage,
  until,
  useBarePage,
} from '../../../test/helpers/page.js';
import { measureIfStale, trackScroll } from './tracker.js';

describe('The scroll tracker', () => {
  useBarePage();
  const PAGE = `<div id="before">${gap(100)}</div><div id="own">${gap(50)}</div>${gap(3000)}`;
  const stops: (() => void)[] = [];
  afterEach(() => stops.splice(0).forEach((stop) => stop()));
  function track(element: Element, steps: string[] = []) {
    const seen = { start: NaN, position: NaN };
    stops.push(
      trackScroll({
        element,
        axis: 'y',
        release: () => steps.push('release'),
        measure(source) {
          steps.push('measure');
          seen.start = source.layout.boxOf(element).start;
          const update = () => {
            steps.push('update');
            seen.position = source.position;
          };
          return { from: 0, to: Infinity, update };
        },
      }),
    );
    return seen;
  }

  it('releases all, then measures all, then updates all', async () => {
    const { before, own } = await mountParts(PAGE);
    const steps: string[] = [];
    track(before, steps);
    track(own, steps);
    measureIfStale();
    expect(steps.join(' ')).to.equal('release release measure measure update update');
  });

  it('updates as the page scrolls, until it is stopped', async () => {
    const seen = track((await mountParts(PAGE)).own);
    await until(() => seen.position === 0);
    await scrollPage(70);
    await until(() => seen.position === 70);
    stops.pop()!();
    await scrollPage(90);
    expect(seen.position).to.equal(70);
  });

  it('measures again when what comes before the element grows', async () => {
    const { before, own } = await mountParts(PAGE);
    const seen = track(own);
    await frames(4);
    expect(seen.start).to.equal(100);
    before.style.height = '160px';
    await until(() => seen.start === 160);
  });
});
