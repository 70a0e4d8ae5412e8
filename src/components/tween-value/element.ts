import { playableElementFor } from '../../wiring/playable-element.js';
import { tweenValueEffect } from './effect.js';

/**
 * Runs through values in a set time, or as another tag scrubs it.
 *
 * @cssprop --tween-value - The moving value.
 * @fires motionstart - Motion has begun.
 * @fires motionrest - Motion has ended.
 */
export class TweenValueElement extends playableElementFor(tweenValueEffect) {}

declare global {
  interface HTMLElementTagNameMap {
    'tween-value': TweenValueElement;
  }
}
