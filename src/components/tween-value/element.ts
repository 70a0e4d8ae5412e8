import { elementFor } from '../../runtime/effect-element.js';
import { tweenValueEffect } from './effect.js';

/**
 * Runs through values in a set time, or as another tag scrubs it.
 *
 * @common values, name, duration, easing, trigger, repeat, count, follow
 * @channel value - The moving value, or the number of a counter.
 * @channel progress - How far it has come, from 0 to 1. Follow it to keep something else in step.
 * @cssprop --tween-value - The moving value.
 * @fires motionstart - Motion has begun.
 * @fires motionrest - Motion has ended.
 */
export class TweenValueElement extends elementFor(tweenValueEffect) {}

declare global {
  interface HTMLElementTagNameMap {
    'tween-value': TweenValueElement;
  }
}
