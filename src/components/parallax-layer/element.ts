import { elementFor } from '../../runtime/effect-element.js';
import { parallaxLayerEffect } from './effect.js';

/**
 * Moves slower or faster than the page scrolls.
 *
 * @common speed, cover, max, spring
 * @channel progress - Its way through the window: 0 as it comes in, and 1 as it leaves.
 * @channel offset - How far it has moved, in px.
 * @cssprop --parallax-offset - How far it has moved, in px.
 * @fires motionstart - With spring attributes, it begins to lag.
 * @fires motionrest - It has caught up.
 */
export class ParallaxLayerElement extends elementFor(parallaxLayerEffect) {}

declare global {
  interface HTMLElementTagNameMap {
    'parallax-layer': ParallaxLayerElement;
  }
}
