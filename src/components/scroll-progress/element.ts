import { elementFor } from '../../runtime/effect-element.js';
import { scrollProgressEffect } from './effect.js';

/**
 * Reports its way through the viewport, or the whole scroller's.
 *
 * @cssprop --scroll-progress - From 0 to 1.
 */
export class ScrollProgressElement extends elementFor(scrollProgressEffect) {}

declare global {
  interface HTMLElementTagNameMap {
    'scroll-progress': ScrollProgressElement;
  }
}
