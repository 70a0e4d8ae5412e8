import { elementFor } from '../../runtime/effect-element.js';
import { springBoxEffect } from './effect.js';

/**
 * Takes the place and size of another element, by spring.
 *
 * @common match, spring
 * @channel x - Its left edge, in px, from the element that it is placed against.
 * @channel y - Its top edge, in the same way.
 * @channel width - Its width, in px.
 * @channel height - Its height, in px.
 * @fires motionstart - Motion has begun.
 * @fires motionrest - Motion has ended.
 */
export class SpringBoxElement extends elementFor(springBoxEffect) {}

declare global {
  interface HTMLElementTagNameMap {
    'spring-box': SpringBoxElement;
  }
}
