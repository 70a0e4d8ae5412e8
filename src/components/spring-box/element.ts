import { elementFor } from '../../runtime/effect-element.js';
import { springBoxEffect } from './effect.js';

/**
 * Takes the place and size of another element, by spring.
 *
 * @fires motionstart - Motion has begun.
 * @fires motionrest - Motion has ended.
 */
export class SpringBoxElement extends elementFor(springBoxEffect) {}

declare global {
  interface HTMLElementTagNameMap {
    'spring-box': SpringBoxElement;
  }
}
