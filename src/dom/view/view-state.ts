import { ALONG, type Axis } from '../layout/axes.js';
import type { ViewOptions } from './intersections.js';
import { scrollportsOf } from './scrollports.js';

/** `edge` is on screen, but short of the threshold. */
export type ViewState = 'out' | 'edge' | 'in';

/** The margin before and after a view of this size. */
export function marginsOf(margin: string, axis: Axis, size: number): number[] {
  const [top, right = top, bottom = top, left = right] = margin.trim().split(/\s+/);
  return (axis === 'x' ? [left, right] : [top, bottom]).map(
    (side) => parseFloat(side) * (side.endsWith('%') ? size / 100 : 1),
  );
}

interface Seen {
  isNear: boolean;
  /** Of the most that could ever be seen at once. Below 0, it has not reached the line. */
  share: number;
}

function seenAlong(
  axis: Axis,
  element: Element,
  rect: DOMRectReadOnly,
  { root, margin = '0px' }: ViewOptions,
  letThrough?: DOMRectReadOnly,
): Seen {
  const { edge, size } = ALONG[axis];
  let start = rect[edge];
  let end = start + rect[size];
  let [nearStart, nearEnd] = [start, end];
  let most = rect[size];
  let hasScrolled = false;
  for (const port of scrollportsOf(element, axis, root)) {
    // What no scrolling can bring in does not count against it.
    const reachable =
      Math.min(end, port.end + port.after) - Math.max(start, port.start - port.before);
    if (!hasScrolled) most = Math.min(most, reachable);
    hasScrolled ||= port.before + port.after >= 1;
    const margins = port.isView ? marginsOf(margin, axis, port.end - port.start) : [0, 0];
    // Nor does a line that it can never be scrolled across.
    const [before, after] = [port.before, port.after].map((reach, side) =>
      margins[side] < 0 && (reach < 1 || port.isStuck) ? 0 : margins[side],
    );
    start = Math.max(start, port.start - before);
    end = Math.min(end, port.end + after);
    nearStart = Math.max(nearStart, port.start - Math.max(before, 0));
    nearEnd = Math.min(nearEnd, port.end + Math.max(after, 0));
    most = Math.min(most, port.end + after - port.start + before);
  }
  if (letThrough) {
    start = Math.max(start, letThrough[edge]);
    end = Math.min(end, letThrough[edge] + letThrough[size]);
    // The outer viewport's size is a secret, but it is hardly less than half its window's.
    const outer = axis === 'x' ? outerWidth || screen.width : outerHeight || screen.height;
    most = Math.min(most, outer / 2);
  }
  const share = end < start ? -1 : Math.min((end - start + 1) / (Math.max(most, 0) + 1), 1);
  return { isNear: nearEnd >= nearStart, share };
}

/**
 * Judges a box of an element. One that is larger than its view is wholly seen when it fills it.
 * In a frame from another origin, the part that the outer page lets through has to be given.
 */
export function viewStateOf(
  element: Element,
  rect: DOMRectReadOnly,
  options: ViewOptions,
  letThrough?: DOMRectReadOnly,
): ViewState {
  const x = seenAlong('x', element, rect, options, letThrough);
  const y = seenAlong('y', element, rect, options, letThrough);
  if (!x.isNear || !y.isNear) return 'out';
  const isEnough = x.share > 0 && y.share > 0 && x.share * y.share >= (options.threshold ?? 0);
  return isEnough ? 'in' : 'edge';
}
