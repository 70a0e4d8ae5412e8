import { elementFor } from '../../runtime/effect-element.js';
import { scrollProgressEffect } from './effect.js';

/**
 * Reports its way through the viewport, or the whole scroller's.
 *
 * @common page, offset, direction
 * @channel progress - From 0 to 1. Follow it to let scrolling play a tween or a sequence.
 * @channel position - How far the page, or its scroller, is scrolled, in px.
 * @channel direction - 1 after scrolling forward, and −1 after scrolling back.
 * @cssprop --scroll-progress - From 0 to 1.
 */
export class ScrollProgressElement extends elementFor(scrollProgressEffect) {}

declare global {
  interface HTMLElementTagNameMap {
    'scroll-progress': ScrollProgressElement;
  }
}
