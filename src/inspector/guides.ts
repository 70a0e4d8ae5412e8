// Where an effect starts and ends: each time, a mark on the element meets a line across its view.
import { ALONG, type Axis } from '../dom/layout/axes.js';
import { native, pageOf } from '../dom/native.js';
import { DEFAULT_OFFSET, parseOffset } from '../dom/scroll/offset.js';
import { ScrollerFinder } from '../dom/scroll/scrollers.js';
import { childrenOf, isContent } from '../dom/tree/nodes.js';
import { marginsOf } from '../dom/view/view-state.js';
import { VIEW } from '../wiring/trigger.js';
import { matchOf, type Entry } from './entries.js';
import { isInSequence, isReveal } from './wording.js';

/** A box of the window, with no height or no width. */
export type Line = DOMRectReadOnly;

export interface Guide {
  label: 'starts' | 'ends';
  line: Line;
  marks: Line[];
}

function viewOf(entry: Entry, axis: Axis): DOMRectReadOnly {
  const { documentElement } = pageOf(entry.element);
  const scroller =
    matchOf(entry, 'scroller') ?? new ScrollerFinder(() => false).find(entry.element, axis);
  const { clientLeft, clientTop, clientWidth, clientHeight } = native(scroller);
  if (scroller === documentElement) return new DOMRect(0, 0, clientWidth, innerHeight);
  const { x, y } = native(scroller).getBoundingClientRect();
  return new DOMRect(x + clientLeft, y + clientTop, clientWidth, clientHeight);
}

/** Effects measure an element where it would be, had they not moved it. */
function restingBox(element: Element): DOMRectReadOnly {
  const { x, y, width, height } = native(element).getBoundingClientRect();
  const [across, down] = getComputedStyle(element).translate.split(' ').map(parseFloat);
  return new DOMRect(x - (across || 0), y - (down || 0), width, height);
}

function lineAt(box: DOMRectReadOnly, axis: Axis, share: number, px: number): Line {
  const distance = share * box[ALONG[axis].size] + px;
  return axis === 'y'
    ? new DOMRect(box.x, box.y + distance, box.width, 0)
    : new DOMRect(box.x + distance, box.y, 0, box.height);
}

function triggerGuide(entry: Entry): Guide {
  const { element, effect, options } = entry;
  const { threshold = VIEW.threshold, margin = '0px' } = options as Partial<typeof VIEW> & {
    margin?: string;
  };
  const view = viewOf(entry, 'y');
  const [above, below] = marginsOf(margin, 'y', view.height);
  const isStaggered = effect.tag === 'reveal-on-view' && typeof options.stagger === 'number';
  const marks = (isStaggered ? childrenOf(element).filter(isContent) : [element])
    .map(restingBox)
    .map((box) =>
      lineAt(box, 'y', 0, threshold * Math.min(box.height, view.height + above + below)),
    );
  return { label: 'starts', line: lineAt(view, 'y', 1, below), marks };
}

function rangeGuides(entry: Entry): Guide[] {
  const axis = (entry.options.axis ?? 'y') as Axis;
  const view = viewOf(entry, axis);
  const box = restingBox(entry.element);
  const isBackwards = axis === 'x' && getComputedStyle(entry.element).direction === 'rtl';
  const at = (within: DOMRectReadOnly, [share, px]: number[]): Line =>
    isBackwards ? lineAt(within, axis, 1 - share, -px) : lineAt(within, axis, share, px);
  return parseOffset(entry.options.offset ?? DEFAULT_OFFSET)!.map(([edge, viewEdge], index) => ({
    label: index ? 'ends' : 'starts',
    line: at(view, viewEdge),
    marks: [at(box, edge)],
  }));
}

export function guidesOf(entry: Entry): Guide[] {
  const { effect, options } = entry;
  const hasRange =
    effect.tag === 'scroll-progress' ? !options.page : effect.tag === 'parallax-layer';
  if (hasRange || options.scrub) return rangeGuides(entry);
  if (options.follow || isInSequence(entry)) return [];
  return isReveal(entry) || options.trigger === 'view' ? [triggerGuide(entry)] : [];
}
