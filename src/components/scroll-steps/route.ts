// Where, in the scrolling, each step has its turn.
import { isBoxless } from '../../dom/layout/boxes.js';
import { native, pageOf } from '../../dom/native.js';
import type { ScrollSource } from '../../dom/scroll/source.js';
import { childrenOf, isContent } from '../../dom/tree/nodes.js';
import { clamp } from '../../physics/math.js';

/** The px of scrolling that a step near the end should have to itself. */
const SHORTEST_TURN = 20;

export interface Route {
  source: ScrollSource;
  /** Those that are not hidden. */
  steps: Element[];
  tops: number[];
  /** The scroll position from which each step is current. */
  starts: number[];
  /** The scroll position at which the last step is complete. */
  end: number;
}

const isShown = (element: Element): boolean =>
  native(element).checkVisibility() || (isBoxless(element) && childrenOf(element).some(isShown));

/** Brings forward the starts that lie beyond the end, to share at most the last half screenful. */
function withinReach(starts: number[], { length, viewport }: ScrollSource): number[] {
  let first = starts.findIndex((start) => start >= length);
  if (first < 0 || !length) return starts;
  // A step that only just reaches the line leaves no room after it, and so has to share as well.
  while (first && length - starts[first - 1] < (starts.length - first + 1) * SHORTEST_TURN) first--;
  const from = Math.max(starts[first - 1] ?? 0, length - viewport / 2, 0);
  const turn = (length - from) / (starts.length - first + 1);
  return starts.map((start, index) =>
    index < first ? start : Math.min(start, from + turn * (index - first + 1)),
  );
}

export function measureRoute(
  element: Element,
  candidates: Element[],
  line: number,
  source: ScrollSource,
): Route {
  const { layout, viewport, length, scroller } = source;
  const steps = candidates.filter((step) => isContent(step) && isShown(step));
  const tops = steps.map((step) => layout.boxOf(step).start);
  const depth = line * viewport;
  const starts = tops.map((top) => top - depth);
  const { start, size } = layout.boxOf(element);
  const bottom = native(element).contains(scroller) ? source.content : start + size;
  const end = Math.min(bottom - depth, length || Infinity);
  return { source, steps, tops, starts: withinReach(starts, source), end };
}

/** The scroll position to which a link to this step leads. */
export function landingOf({ source, steps, tops }: Route, index: number): number {
  const { scroller, isPage, viewport, length } = source;
  const { scrollPaddingTop } = getComputedStyle(
    isPage ? pageOf(scroller).documentElement : scroller,
  );
  const unit = scrollPaddingTop.endsWith('%') ? viewport / 100 : 1;
  const padding = parseFloat(scrollPaddingTop) * unit || 0;
  const margin = parseFloat(getComputedStyle(steps[index]).scrollMarginTop) || 0;
  return clamp(tops[index] - padding - margin, 0, length);
}
