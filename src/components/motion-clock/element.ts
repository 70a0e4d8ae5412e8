import { elementFor } from '../../runtime/effect-element.js';
import { motionClockEffect } from './effect.js';

/**
 * Slows, speeds up or pauses all the motion inside it.
 *
 * @common scale, paused, follow, output
 */
export class MotionClockElement extends elementFor(motionClockEffect) {}

declare global {
  interface HTMLElementTagNameMap {
    'motion-clock': MotionClockElement;
  }
}
