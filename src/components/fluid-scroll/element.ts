import { elementFor } from '../../runtime/effect-element.js';
import { fluidScrollEffect } from './effect.js';

/**
 * A native scroller that a mouse can also drag and fling.
 *
 * @common axis, rate, rewind, autoplay
 * @channel progress - How far it is scrolled, from 0 to 1. Follow it for a progress bar.
 * @channel overscroll - How far it is pulled past an end, in px.
 * @channel page - The nearest snap point, from 0. With none, the number of screenfuls that it has scrolled.
 * @cssprop --overscroll - How far the content is pulled past an end, in px.
 * @fires motionstart - Motion has begun.
 * @fires motionrest - Motion has ended.
 */
export class FluidScrollElement extends elementFor(fluidScrollEffect) {}

declare global {
  interface HTMLElementTagNameMap {
    'fluid-scroll': FluidScrollElement;
  }
}
