import { elementFor } from '../../runtime/effect-element.js';
import { motionSequenceEffect } from './effect.js';

/**
 * Plays the value tags and reveals inside it, one after another.
 *
 * @common trigger, delay, repeat, follow
 * @channel progress - How far the whole sequence has come, from 0 to 1.
 * @fires motionstart - Motion has begun.
 * @fires motionrest - Motion has ended.
 */
export class MotionSequenceElement extends elementFor(motionSequenceEffect) {}

declare global {
  interface HTMLElementTagNameMap {
    'motion-sequence': MotionSequenceElement;
  }
}
