import { elementFor } from '../../runtime/effect-element.js';
import { scrollTrackEffect } from './effect.js';

/**
 * A row that stays on screen while scrolling moves it sideways.
 *
 * @common length
 * @channel progress - How far the row has moved, from 0 to 1.
 * @channel page - The child that is nearest the start, from 0. At the very end, it is the last one.
 * @cssprop --track-progress - From 0 to 1.
 * @fires motionstart - `scrollToPage` or a button has begun to move it.
 * @fires motionrest - That motion has ended.
 */
export class ScrollTrackElement extends elementFor(scrollTrackEffect) {}

declare global {
  interface HTMLElementTagNameMap {
    'scroll-track': ScrollTrackElement;
  }
}
