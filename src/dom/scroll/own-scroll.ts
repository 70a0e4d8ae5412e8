import { ALONG, type Axis } from '../layout/axes.js';
import { directionOf } from '../layout/geometry.js';
import { native } from '../native.js';
import { listen, type Stop } from '../subscriptions.js';
import { lengthOf } from './overflow.js';
import { SCROLLED } from './source.js';

export const MOST_PAGES = 1000;

export interface Paged {
  /** Scrolls to a page, counted from 0. Resolves when the motion ends, however it does. */
  scrollToPage(page: number): Promise<void>;
}

/** In reading direction. */
export function scrollOf(scroller: Element, axis: Axis): number {
  return Math.abs(native(scroller)[ALONG[axis].scroll]);
}

/** Where each screenful starts. The last is often a part of one. */
export function screenfulsOf(scroller: Element, axis: Axis): number[] {
  const length = lengthOf(scroller, axis);
  const viewport = native(scroller)[ALONG[axis].inner];
  const count = Math.min(Math.ceil(length / viewport - 0.01) || 0, MOST_PAGES);
  return Array.from({ length: count + 1 }, (_, page) => Math.min(page * viewport, length));
}

/** Scrolls at once, and tells the scroll tags inside, which would otherwise be a frame behind. */
export function scrollNow(scroller: Element, axis: Axis, position: number): void {
  native(scroller).scrollTo({
    [ALONG[axis].edge]: position * directionOf(scroller, axis),
    behavior: 'instant',
  });
  native(scroller).dispatchEvent(new Event(SCROLLED));
}

/** Hears when the visitor starts to scroll by the browser's own means. */
export function watchTakeover(scroller: Element, onTakeover: () => void): Stop {
  return listen(scroller, 'wheel touchstart keydown', onTakeover);
}
