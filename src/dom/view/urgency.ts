import { CAPTURE, listen, shared, stopAll } from '../subscriptions.js';
import { windowOf, type Root } from '../tree/nodes.js';

/** Hears when something takes focus, and when the page is about to be printed. */
export const watchUrgency = /* @__PURE__ */ shared<Root, Event>((root, emit) =>
  stopAll(listen(root, 'focusin', emit, CAPTURE), listen(windowOf(root), 'beforeprint', emit)),
);

/** Whether such an event means that an element must be seen now. */
export const mustShow = (event: Event, element: Element): boolean =>
  event.type !== 'focusin' || event.composedPath().includes(element);
