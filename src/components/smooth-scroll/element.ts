import { elementFor } from '../../runtime/effect-element.js';
import { hostOfTag } from '../../runtime/element-methods.js';
import { smoothScrollEffect, type SmoothScrollMethods } from './effect.js';

/**
 * Smooths the page's wheel scrolling, with Lenis.
 *
 * @common lerp
 * @fires motionstart - Motion has begun.
 * @fires motionrest - Motion has ended.
 */
export class SmoothScrollElement extends elementFor(smoothScrollEffect) {
  /** The Lenis instance, while scrolling is being smoothed. */
  override get lenis(): SmoothScrollMethods['lenis'] {
    return (hostOfTag(this)?.behaviour.methods as SmoothScrollMethods | undefined)?.lenis;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'smooth-scroll': SmoothScrollElement;
  }
}
