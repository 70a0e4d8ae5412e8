// Where an element is on its way up the screen. Only the vertical counts, and no transform.
import { native } from '../../dom/native.js';
import { findUp, parentOf } from '../../dom/tree/nodes.js';

/** One measurement of an element. It holds until the layout changes. */
export interface Place {
  element: HTMLElement;
  /** From the top of the document, were nothing scrolled. */
  start: number;
  height: number;
  /** The nearest scroller around it, other than the page. */
  outer?: Place;
  /** It is inside something fixed, such as a dialog. */
  isInOverlay?: boolean;
}

/** A sticky box is measured where it was before it stuck. `override` would lose to Bootstrap's `!important`. */
function unstuckTop(element: HTMLElement): number | undefined {
  const { style, offsetTop } = native(element);
  if (getComputedStyle(element).position !== 'sticky') return offsetTop;
  const { cssText } = style;
  style.cssText += ';inset:auto!important';
  const top = native(element).offsetTop;
  style.cssText = cssText;
  return top;
}

function startOf(element: HTMLElement | null): number {
  if (!element) return 0;
  const { offsetParent, parentElement } = native(element);
  const offsetTop = unstuckTop(element);
  // SVG has no offsets, and takes those of the box around it.
  return (
    (offsetTop ?? 0) +
    startOf((offsetTop === undefined ? parentElement : offsetParent) as HTMLElement)
  );
}

function scrollerAround(element: HTMLElement): Place | undefined {
  const box = native(element).parentElement;
  if (!box || box === native(document).documentElement) return;
  // Unless the root has an overflow of its own, the body's belongs to the page.
  const isPage =
    box === native(document).body &&
    getComputedStyle(native(box).parentElement!).overflow === 'visible';
  return !isPage && /auto|scroll/.test(getComputedStyle(box).overflowY)
    ? placeOf(box)
    : scrollerAround(box);
}

export function placeOf(element: HTMLElement): Place {
  // What sticks to the foot of the window can be seen as soon as its parent can.
  const holder = findUp(element, (box) => {
    const { position, bottom } = getComputedStyle(box);
    return position === 'sticky' && bottom !== 'auto' && parentOf(box);
  });
  if (holder) return placeOf(holder);
  return {
    element,
    start: startOf(element),
    height: native(element).offsetHeight ?? 0,
    outer: scrollerAround(element),
    isInOverlay: findUp(parentOf(element), (box) => getComputedStyle(box).position === 'fixed'),
  };
}

/** From the top of the window. */
export function topOf({ start, outer }: Place): number {
  for (; outer; outer = outer.outer) start -= native(outer.element).scrollTop;
  return start - scrollY;
}

function isAtEnd(scroller: Element): boolean {
  const { scrollHeight, scrollTop, clientHeight } = native(scroller);
  return scrollHeight - scrollTop - clientHeight < 2;
}

/** It has yet to come into a scroller around it. */
function isBelowScroller(place: Place): boolean {
  const { outer } = place;
  return (
    !!outer &&
    ((!isAtEnd(outer.element) && topOf(place) >= topOf(outer) + outer.height) ||
      isBelowScroller(outer))
  );
}

/** No more scrolling of the boxes around it can show it above a line. */
const isStranded = ({ outer }: Place, line: number): boolean =>
  !outer || (isStranded(outer, line) && (isAtEnd(outer.element) || topOf(outer) >= line));

/** A smooth scroller puts the whole page in a fixed box, so only an overlay's first screen counts. */
const isPageSpent = (place: Place): boolean =>
  (place.isInOverlay && topOf(place) + scrollY < innerHeight) ||
  isAtEnd(native(document).scrollingElement!);

/** An entrance may lengthen the page, so the end that let an element in is remembered. */
const strandedAt = new WeakMap<Element, number>();

/** `line` is where the element's top has to be, from the top of the window. */
export function hasPassed(place: Place, line: number): boolean {
  const top = topOf(place);
  if (top >= line && top < innerHeight && isPageSpent(place) && isStranded(place, line))
    strandedAt.set(place.element, top);
  return (top < line || top <= strandedAt.get(place.element)!) && !isBelowScroller(place);
}
