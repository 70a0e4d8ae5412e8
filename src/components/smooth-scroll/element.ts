import { CONTENTS, elementFor } from '../../runtime/effect-element.js';
import { smoothScrollEffect, type SmoothScrollMethods } from './effect.js';

/**
 * Smooths the page's wheel scrolling, with Lenis.
 *
 * @common lerp
 * @fires motionstart - Motion has begun.
 * @fires motionrest - Motion has ended.
 */
export class SmoothScrollElement extends elementFor(smoothScrollEffect, CONTENTS) {
  /** The Lenis instance, while scrolling is being smoothed. */
  get lenis(): SmoothScrollMethods['lenis'] {
    return this.methods?.lenis;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'smooth-scroll': SmoothScrollElement;
  }
}
