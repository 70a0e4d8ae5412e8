import { elementFor } from '../../runtime/effect-element.js';
import { revealOnViewEffect } from './effect.js';

/**
 * Brings content in as it enters the viewport.
 *
 * @common preset, once, delay, duration, stagger
 * @channel progress - How far the entrance has come, from 0 to 1. Follow it to move something else along with it.
 * @cssprop --reveal - From 0 to 1, with `preset="none"`.
 * @fires reveal - It begins to enter. With `stagger`, each child gets its own.
 * @fires conceal - It resets, or begins its exit.
 * @fires motionstart - Motion has begun.
 * @fires motionrest - Motion has ended.
 */
export class RevealOnViewElement extends elementFor(revealOnViewEffect) {}

declare global {
  interface HTMLElementTagNameMap {
    'reveal-on-view': RevealOnViewElement;
  }
}
