import { elementFor } from '../../runtime/effect-element.js';
import { pointerPositionEffect } from './effect.js';

/**
 * Turns the pointer's place, hover and press into springs.
 *
 * @common spring, area, margin, pixels
 * @channel x - Across, from −1 at the left edge to 1 at the right.
 * @channel y - Down, from −1 at the top edge to 1 at the bottom.
 * @channel hover - 1 while the pointer is over it, and otherwise 0.
 * @channel press - 1 while it is pressed, and otherwise 0.
 * @channel left - With `pixels`, the pointer's distance from the left edge.
 * @channel top - With `pixels`, the pointer's distance from the top edge.
 * @cssprop --pointer-x - From −1 at its left edge to 1 at its right.
 * @cssprop --pointer-y - From −1 at its top edge to 1 at its bottom.
 * @cssprop --pointer-hover - 1 under the pointer, or with keyboard focus inside.
 * @cssprop --pointer-press - 1 while pressed.
 * @cssprop --pointer-left - With `pixels`, the px from the left of its box, or of the viewport.
 * @cssprop --pointer-top - With `pixels`, the px from the top.
 * @fires motionstart - Motion has begun.
 * @fires motionrest - Motion has ended.
 */
export class PointerPositionElement extends elementFor(pointerPositionEffect) {}

declare global {
  interface HTMLElementTagNameMap {
    'pointer-position': PointerPositionElement;
  }
}
