import { ALONG, type Axis } from '../layout/axes.js';
import { native } from '../native.js';
import { findUp, parentOf } from '../tree/nodes.js';

/** Whether the visitor can scroll a box along an axis, once it has more content than room. */
export const mayScroll = (box: Element, axis: Axis): boolean =>
  /auto|scroll/.test(getComputedStyle(box)[ALONG[axis].overflow]);

/** The px by which a box can be scrolled. */
export const lengthOf = (box: Element, axis: Axis): number =>
  native(box)[ALONG[axis].content] - native(box)[ALONG[axis].inner];

/** The nearest box around an element that may scroll, along either axis. */
export const scrollerAround = (element: Element): HTMLElement | undefined =>
  findUp(parentOf(element), (box) => (mayScroll(box, 'x') || mayScroll(box, 'y')) && box);
