import { elementFor } from '../../runtime/effect-element.js';
import { scrollStepsEffect } from './effect.js';

/**
 * Marks which of its children the visitor has reached.
 *
 * @common select, line
 * @channel page - The current step, from 0. Before the first, it is −1.
 * @channel progress - From 0 to 1, from the current step's top to the next one's, or to the tag's end.
 * @cssprop --step - The current step, from 0. Before the first, it is −1.
 */
export class ScrollStepsElement extends elementFor(scrollStepsEffect) {}

declare global {
  interface HTMLElementTagNameMap {
    'scroll-steps': ScrollStepsElement;
  }
}
