import { elementFor } from '../../runtime/effect-element.js';
import { dragInertiaEffect } from './effect.js';

/**
 * Can be dragged and thrown, and stretches past its bounds.
 *
 * @common axis, bounds, snap, handle
 * @channel x - How far it has moved across, in px.
 * @channel y - How far it has moved down, in px.
 * @channel progress - Its place within its bounds, from 0 to 1. Follow it to fade a backdrop as a sheet opens.
 * @cssprop --drag-x - Its place across, in px.
 * @cssprop --drag-y - Its place down, in px.
 * @cssprop --drag-progress - From 0 to 1 within its bounds.
 * @cssprop --drag-to-x - Set it on the tag to send it across.
 * @cssprop --drag-to-y - Set it on the tag to send it down.
 * @fires grab - A drag has begun. `detail` is `{x, y}`, where it is.
 * @fires release - The drag has ended. `detail` is `{x, y}`, where it will land.
 * @fires motionstart - Motion has begun.
 * @fires motionrest - Motion has ended.
 */
export class DragInertiaElement extends elementFor(dragInertiaEffect) {}

declare global {
  interface HTMLElementTagNameMap {
    'drag-inertia': DragInertiaElement;
  }
}
