import { elementFor } from '../../runtime/effect-element.js';
import { scrollVelocityEffect } from './effect.js';

/**
 * Turns the speed of scrolling into CSS variables.
 *
 * @common target, max-velocity
 * @channel velocity - The speed, from −1 (scrolling back) to 1.
 * @channel abs - The speed in either direction, from 0 to 1.
 * @channel pow - The same, but slow scrolling shows more.
 * @channel raw - The speed before it is scaled to 1, up to `max-velocity`.
 * @cssprop --scroll-velocity - From −1 to 1.
 * @cssprop --scroll-velocity-abs - From 0 to 1, in either direction.
 * @cssprop --scroll-velocity-pow - From 0 to 1. It reacts more to slow scrolling.
 * @cssprop --scroll-velocity-raw - Up to `max-velocity`, with its sign.
 * @fires motionstart - Motion has begun.
 * @fires motionrest - Motion has ended.
 */
export class ScrollVelocityElement extends elementFor(scrollVelocityEffect) {}

declare global {
  interface HTMLElementTagNameMap {
    'scroll-velocity': ScrollVelocityElement;
  }
}
