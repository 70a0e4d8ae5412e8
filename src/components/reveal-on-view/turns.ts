import type { Reveal } from './reveal.js';

/** A staggered group all starts within this many ms. */
const LONGEST_STAGGER = 1000;

export const stepOf = (stagger: number, count: number): number =>
  Math.min(stagger, LONGEST_STAGGER / Math.max(count - 1, 1));

/** The ms before the entrance of one of a reveal's items, when `count` of them come together. */
export function delayOf(
  { host, items, pieces }: Reveal,
  index: number,
  count = items.length,
): number {
  const { delay, stagger } = host.options;
  if (pieces) return delay;
  return delay + Math.max(index, 0) * stepOf(stagger || 0, count);
}
