import { pageOf } from '../native.js';

/** The element whose scroll position is that of `scroller`. */
export function scrollingElementOf(scroller: Element): Element {
  const { body, documentElement, scrollingElement } = pageOf(scroller);
  // Unless the root has an overflow of its own, the body's belongs to the page.
  const isPage =
    scroller === documentElement ||
    (scroller === body && getComputedStyle(documentElement).overflow === 'visible');
  return isPage ? (scrollingElement ?? documentElement) : scroller;
}
