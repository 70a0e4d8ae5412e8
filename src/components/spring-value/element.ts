import { elementFor } from '../../runtime/effect-element.js';
import { springValueEffect } from './effect.js';

/**
 * Moves a value to its target by spring, and writes it as a CSS property.
 *
 * @common spring, name, from, to, follow, range, output
 * @channel value - The moving value, before `output` changes it.
 * @channel velocity - Its speed, in units a second. Use it to make something lean as it moves.
 * @cssprop --spring-value - The moving value.
 * @cssprop --spring-to - Set it on the tag, from any CSS state, to aim the spring.
 * @fires motionstart - Motion has begun.
 * @fires motionrest - Motion has ended.
 */
export class SpringValueElement extends elementFor(springValueEffect) {}

declare global {
  interface HTMLElementTagNameMap {
    'spring-value': SpringValueElement;
  }
}
