import { elementFor } from '../../runtime/effect-element.js';
import { springSizeEffect } from './effect.js';

/**
 * Follows the size of its content by spring.
 *
 * @common spring, axis
 * @channel height - Its moving height, in px.
 * @channel width - Its moving width, in px.
 * @cssprop --size-width - Its width, in px.
 * @cssprop --size-height - Its height, in px.
 * @fires motionstart - Motion has begun.
 * @fires motionrest - Motion has ended.
 */
export class SpringSizeElement extends elementFor(springSizeEffect) {}

declare global {
  interface HTMLElementTagNameMap {
    'spring-size': SpringSizeElement;
  }
}
