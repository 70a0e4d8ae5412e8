import { elementFor } from '../../runtime/effect-element.js';
import { fluidScrollEffect } from './effect.js';

/**
 * A native scroller that a mouse can also drag and fling.
 *
 * @cssprop --overscroll - How far the content is pulled past an end, in px.
 * @fires motionstart - Motion has begun.
 * @fires motionrest - Motion has ended.
 */
export class FluidScrollElement extends elementFor(fluidScrollEffect) {
  /** Scrolls to a snap point, else a screenful, counted from 0. Resolves when the motion ends, however it does. */
  scrollToPage(page: number): Promise<void> {
    return this.methods?.scrollToPage(page) ?? Promise.resolve();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fluid-scroll': FluidScrollElement;
  }
}
