// A reveal that scrolling plays, forward and back.
import { parseOffset, measureProgress } from '../../dom/scroll/offset.js';
import { sidewaysRows } from '../../dom/scroll/rails.js';
import { type Span, ScrollSource } from '../../dom/scroll/source.js';
import { trackScroll } from '../../dom/scroll/tracker.js';
import { listen, stopAll } from '../../dom/subscriptions.js';
import { progressOf, clamp } from '../../physics/math.js';
import { durationOf, seekItem } from './by-sequence.js';
import { RevealItem } from './item.js';
import { Reveal } from './reveal.js';

/** The scroll positions at which an item's entrance starts and ends. */
type Way = [from: number, to: number];

/** How far each item has come. */
const shares = new WeakMap<RevealItem, number>();

function waysOf({ host, items, pieces }: Reveal, source: ScrollSource): Way[] {
  const { offset, stagger, duration } = host.options;
  const ways = items.map(({ element }) => measureProgress(source, element, parseOffset(offset)!));
  const starts = items.map(({ element }) => Math.round(source.layout.boxOf(element).start));
  return ways.map(({ from, to }, index) => {
    // Children side by side follow one another, and all within twice the way of the first.
    const first = starts.indexOf(starts[index]);
    const step = Math.min(
      (stagger || 0) / (duration || 1),
      1 / (starts.lastIndexOf(starts[index]) - first || 1),
    );
    const lag = pieces ? 0 : (index - first) * step * (to - from);
    // It is complete at the latest when its scroller ends.
    const end = Math.min(to + lag, source.length);
    return [Math.min(from + lag, end), end];
  });
}

function show(reveal: Reveal, item: RevealItem): void {
  const share = matchMedia('print').matches ? 1 : shares.get(item);
  // An entrance of no length still has to wait for its way.
  if (share !== undefined) seekItem(reveal, item, share ? share * durationOf(reveal) : -1);
}

function showAll(reveal: Reveal): void {
  for (const item of reveal.items) show(reveal, item);
  reveal.pace();
}

function measure(reveal: Reveal, source: ScrollSource): Span {
  const { host, items, pieces } = reveal;
  const ways = waysOf(reveal, source);
  function update(): void {
    const { position } = source;
    const changed = items.filter((item, index) => {
      const [from, to] = ways[index];
      const before = shares.get(item);
      // A browser may stop a fraction of a px short of the end.
      const share = position > to - 1 ? 1 : clamp(progressOf(position, from, to));
      shares.set(item, host.options.once && !pieces ? Math.max(share, before ?? 0) : share);
      return shares.get(item) !== before || item.state === 'shown';
    });
    reveal.scrubbed = items.reduce((sum, item) => sum + shares.get(item)!, 0) / (items.length || 1);
    for (const item of changed) show(reveal, item);
    reveal.pace();
  }
  const from = ways.reduce((least, [start]) => Math.min(least, start), Infinity);
  return { from: from - 1, to: ways.reduce((most, [, end]) => Math.max(most, end), 0), update };
}

/** Hands the items to scrolling, and tells whether they are to be. */
function useScrolling(reveal: Reveal): boolean {
  const { host, items } = reveal;
  const { element, options } = host;
  if (!options.scrub) return false;
  const axis = sidewaysRows.above(element) ? 'x' : 'y';
  const again = (): void => showAll(reveal);
  host.use('scrubbed', 0, () =>
    stopAll(
      listen(matchMedia('print'), 'change', again),
      listen(window, 'afterprint', again),
      () => (reveal.scrubbed = undefined),
    ),
  );
  host.use('scrub', [options.offset, options.stagger, axis, items], () =>
    trackScroll({ element, axis, measure: (source) => measure(reveal, source) }),
  );
  reveal.driver = 'holding';
  again();
  return true;
}

export const scrub = { useScrolling };

declare module '../../dom/feature-registry.js' {
  interface Features {
    scrub: typeof scrub;
  }
}
