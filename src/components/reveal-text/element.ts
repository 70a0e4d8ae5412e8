import { elementFor } from '../../runtime/effect-element.js';
import { revealTextEffect } from './effect.js';

/**
 * Brings text in by words, lines or letters.
 *
 * @common by, preset, once, stagger, scrub
 * @channel progress - How far the whole text has come, from 0 to 1. With `scrub`, how far you have scrolled through `offset`.
 * @cssprop --index - On each piece, its place from 0.
 * @cssprop --count - On each piece, the number of places.
 * @cssprop --reveal - From 0 to 1, on the tag and on each piece, with `preset="none"`.
 * @fires reveal - It begins to enter.
 * @fires conceal - It resets.
 * @fires motionstart - Motion has begun.
 * @fires motionrest - Motion has ended.
 */
export class RevealTextElement extends elementFor(revealTextEffect) {}

declare global {
  interface HTMLElementTagNameMap {
    'reveal-text': RevealTextElement;
  }
}
