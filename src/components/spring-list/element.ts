import { elementFor } from '../../runtime/effect-element.js';
import { springListEffect } from './effect.js';

/**
 * Lets its children enter, leave and glide to their places.
 *
 * @common spring, enter, leave, stagger
 * @fires motionstart - Motion has begun.
 * @fires motionrest - Motion has ended.
 */
export class SpringListElement extends elementFor(springListEffect) {}

declare global {
  interface HTMLElementTagNameMap {
    'spring-list': SpringListElement;
  }
}
