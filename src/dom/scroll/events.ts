import { CAPTURE, listen, shared } from '../subscriptions.js';
import type { Root } from '../tree/nodes.js';

/** Hears of every scroller in a root, the page included. The events leave no shadow root or frame. */
export const watchScrolling = /* @__PURE__ */ shared<Root, Event>((root, emit) =>
  listen(root, 'scroll', emit, CAPTURE),
);
