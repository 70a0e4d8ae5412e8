import { clamp, progressOf } from '../../physics/math.js';
import type { ScrollSource } from './source.js';

/** A place along a box, as a share of its size plus px. */
type Edge = [share: number, px: number];

/** Where a motion starts and ends: each when an edge of the element meets one of the viewport. */
export type ScrollOffset = [element: Edge, viewport: Edge][];

export const DEFAULT_OFFSET = 'start end, end start';
export const OFFSET_FORM =
  'two pairs of edges such as "start end, end start", each start, center, end, a fraction, % or px';

function parseEdge(text: string): Edge | undefined {
  const named = ['start', 'center', 'end'].indexOf(text);
  if (named >= 0) return [named / 2, 0];
  const [, digits, unit] = /^([-+]?[\d.]{1,15})(%|px)?$/.exec(text) ?? [];
  const amount = Number(digits);
  if (Number.isNaN(amount)) return;
  return unit === 'px' ? [0, amount] : [unit ? amount / 100 : amount, 0];
}

export function parseOffset(offset: unknown): ScrollOffset | undefined {
  const pairs = `${offset}`
    .toLowerCase()
    .split(/[,|]/)
    .map((pair) => pair.replace(/['"]/g, '').trim().split(/\s+/).map(parseEdge));
  const isPair = (pair: unknown[]): boolean => pair.length === 2 && pair.every(Boolean);
  return isPair(pairs) && pairs.every(isPair) ? (pairs as ScrollOffset) : undefined;
}

/** Measures, and gives the function for the element's progress or, with none, the scroller's. */
export function measureProgress(
  source: ScrollSource,
  element: Element | undefined,
  offset: ScrollOffset,
): { from: number; to: number; progress(): number } {
  if (!element) return { from: 0, to: Infinity, progress: () => source.progress };
  const box = source.layout.boxOf(element);
  const [start, end] = offset.map(
    ([edge, view]) =>
      box.start + edge[0] * box.size + edge[1] - view[0] * source.viewport - view[1],
  );
  return {
    from: Math.min(start, end),
    to: Math.max(start, end),
    progress: () => clamp(progressOf(source.position, start, end)),
  };
}
