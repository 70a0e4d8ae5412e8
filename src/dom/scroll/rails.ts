import { Context } from '../tree/context.js';

/** A row that script moves sideways, and that counts as the scroller of what is inside it. */
export interface Rail {
  position: number;
  content: number;
}

export const rails = new WeakMap<Element, Rail>();

/** Boxes whose content goes by sideways, pinned or not. */
export const sidewaysRows = /* @__PURE__ */ new Context<true>();
