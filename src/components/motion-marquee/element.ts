import { elementFor } from '../../runtime/effect-element.js';
import { motionMarqueeEffect } from './effect.js';

/**
 * An endless row of its children, which fills any width by itself.
 *
 * @common speed, hover, axis
 * @fires motionstart - Motion has begun.
 * @fires motionrest - Motion has ended.
 */
export class MotionMarqueeElement extends elementFor(motionMarqueeEffect) {}

declare global {
  interface HTMLElementTagNameMap {
    'motion-marquee': MotionMarqueeElement;
  }
}
