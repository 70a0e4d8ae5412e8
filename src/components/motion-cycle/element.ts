import { elementFor } from '../../runtime/effect-element.js';
import { motionCycleEffect } from './effect.js';

/**
 * Shows its children one at a time, in turn.
 *
 * @common preset, interval, repeat, fit, paused
 * @channel page - The child on show, from 0.
 * @fires motionstart - Motion has begun.
 * @fires motionrest - Motion has ended.
 */
export class MotionCycleElement extends elementFor(motionCycleEffect) {}

declare global {
  interface HTMLElementTagNameMap {
    'motion-cycle': MotionCycleElement;
  }
}
