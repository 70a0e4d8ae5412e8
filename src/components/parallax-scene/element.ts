import { elementFor } from '../../runtime/effect-element.js';
import { parallaxSceneEffect } from './effect.js';

/**
 * A scroller that is a number of pages long, for parallax layers to sit in.
 *
 * @common pages, axis
 * @channel progress - How far the scene is scrolled, from 0 to 1.
 * @channel page - The page that it is on, from 0. Halfway to the next, it is 0.5.
 * @fires motionstart - `scrollToPage` has begun.
 * @fires motionrest - It has ended.
 */
export class ParallaxSceneElement extends elementFor(parallaxSceneEffect) {}

declare global {
  interface HTMLElementTagNameMap {
    'parallax-scene': ParallaxSceneElement;
  }
}
