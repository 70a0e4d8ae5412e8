import { native } from '../native.js';

export const VISUALLY_HIDDEN =
  'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);user-select:none';

/** Marks an element that has text of ours in its shadow root. */
export const DRAWN = 'data-sw-drawn';

/** An inline box that shows a text, which neither assistive technology nor `textContent` reads. */
export function createDrawn(...text: Node[]): HTMLElement {
  // Few elements can have a shadow root. This one must not take the author's rules for `span`.
  const box = native(document).createElement('span');
  box.style.all = 'unset';
  box.setAttribute(DRAWN, '');
  box.setAttribute('aria-hidden', 'true');
  box.attachShadow({ mode: 'open', clonable: true }).append(...text);
  return box;
}
