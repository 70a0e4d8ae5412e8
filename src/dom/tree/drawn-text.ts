import { native } from '../native.js';

export const VISUALLY_HIDDEN =
  'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);user-select:none';

/** Marks an element that has text of ours in its shadow root. */
export const DRAWN = 'data-sw-drawn';

/** A span that is seen, and not read out. */
export function createUnspoken(text: Text): HTMLElement {
  const span = native(document).createElement('span');
  span.setAttribute('aria-hidden', 'true');
  span.append(text);
  return span;
}

/** An inline box whose content is no part of the `textContent` around it. */
export function createDrawn(...content: HTMLElement[]): HTMLElement {
  // Few elements can have a shadow root. This one must not take the author's rules for `span`.
  const box = native(document).createElement('span');
  box.style.all = 'unset';
  box.setAttribute(DRAWN, '');
  box.attachShadow({ mode: 'open', clonable: true }).append(...content);
  return box;
}
