import { native } from '../../dom/native.js';
import { isElement } from '../../dom/tree/nodes.js';

export const pageScroller = (): Element =>
  native(document).scrollingElement ?? native(document).documentElement;

export const lengthOf = (box: Element): number =>
  native(box).scrollHeight - native(box).clientHeight;

/** The viewport takes the `overflow` of `<html>` or, if that has none, of `<body>`. */
function overflowSource(): Element {
  const { documentElement: root, body } = native(document);
  return getComputedStyle(root).overflow === 'visible' ? (body ?? root) : root;
}

export const isPageLocked = (): boolean =>
  /hidden|clip/.test(getComputedStyle(overflowSource()).overflowY);

function hasRoom(box: Element, delta: number, isReversed = false): boolean {
  const passed = native(box).scrollTop + (isReversed ? lengthOf(box) : 0);
  return (delta < 0 ? passed : lengthOf(box) - passed) >= 1;
}

function keepsWheel(box: Element, delta: number): boolean {
  const { overflowY, overscrollBehaviorY, flexDirection } = getComputedStyle(box);
  if (/visible|clip/.test(overflowY) || box === overflowSource()) return false;
  if (/contain|none/.test(overscrollBehaviorY)) return true;
  return overflowY !== 'hidden' && hasRoom(box, delta, flexDirection === 'column-reverse');
}

/** Whether the browser would move the page up or down for this turn of the wheel. */
export function movesPage(event: WheelEvent, isGliding: boolean): boolean {
  const { deltaX, deltaY } = event;
  const isSideways = event.shiftKey || Math.abs(deltaX) > Math.abs(deltaY);
  // The browser does not let go of a gesture that it has begun to scroll by.
  const isSpent = event.defaultPrevented || (event.isTrusted && !event.cancelable);
  if (isSideways || isSpent || isPageLocked()) return false;
  // At its end, a page in a frame passes the wheel to the page around it.
  if (!isGliding && !hasRoom(pageScroller(), deltaY)) return false;
  return !event.composedPath().some((box) => isElement(box) && keepsWheel(box, deltaY));
}
