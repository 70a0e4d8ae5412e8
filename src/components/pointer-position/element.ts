import { elementFor } from '../../runtime/effect-element.js';
import { pointerPositionEffect } from './effect.js';

/**
 * Turns the pointer's place, hover and press into springs.
 *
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
