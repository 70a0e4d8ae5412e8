import { native } from '../native.js';
import type { Stop } from '../subscriptions.js';

/** SVG and MathML elements have none. */
export const hasOffsets = (element: Element): element is HTMLElement => 'offsetTop' in element;

export const isBoxless = (element: Element): boolean =>
  getComputedStyle(element).display === 'contents';

/** Overrides styles with no change of the `style` attribute, and so sets off no transition. */
export function override(element: Element, styles: Keyframe): Stop {
  const animation = native(element).animate([styles, styles], 1000);
  return () => animation.cancel();
}

export const UNMOVED = { transform: 'none', translate: 'none', rotate: 'none', scale: 'none' };

export function isMoved(element: Element): boolean {
  const style = getComputedStyle(element);
  return Object.keys(UNMOVED).some((property) => style.getPropertyValue(property) !== 'none');
}

export function isOnScreen(element: Element): boolean {
  const { top, bottom } = native(element).getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}
