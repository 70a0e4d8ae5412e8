import { motionSequenceEffect } from '../effects/motion-sequence/effect.js';
import { playableElementFor } from './playable-element.js';

/**
 * Plays the value tags and reveals inside it, one after another.
 *
 * @fires motionstart - Motion has begun.
 * @fires motionrest - Motion has ended.
 */
export class MotionSequenceElement extends playableElementFor(motionSequenceEffect) {}

declare global {
  interface HTMLElementTagNameMap {
    'motion-sequence': MotionSequenceElement;
  }
}
