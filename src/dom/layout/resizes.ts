import { frame } from '../../frame/loop.js';
import type { Stop } from '../../values/signal.js';
import { shared } from '../subscriptions.js';
import { findUp } from '../tree/nodes.js';

const BORDER_BOX: ResizeObserverOptions = { box: 'border-box' };
const emitters = new WeakMap<Element, (isFirst: boolean) => void>();
const reported = new WeakSet<Element>();
let observer: ResizeObserver | undefined;

function dispatch(entries: ResizeObserverEntry[]): void {
  for (const { target } of entries) {
    emitters.get(target)?.(!reported.has(target));
    reported.add(target);
  }
}

/** Hears of changes to an element's size. The browser also reports the size it first finds. */
export const watchSize = /* @__PURE__ */ shared<Element, boolean>((element, emit) => {
  observer ??= new ResizeObserver(dispatch);
  emitters.set(element, emit);
  reported.delete(element);
  observer.observe(element, BORDER_BOX);
  return () => {
    emitters.delete(element);
    observer!.unobserve(element);
  };
});

/**
 * Lets a size listener resize `element`. If it or an ancestor were still observed, the browser
 * would report a ResizeObserver loop, so they are left alone until the next frame.
 */
export function allowResize(element: Element): void {
  findUp(element, (each) => {
    if (!emitters.has(each)) return;
    observer!.unobserve(each);
    frame.read(() => emitters.has(each) && observer!.observe(each, BORDER_BOX));
  });
}

/** Hears when the room inside an element changes, as by padding, though its own size may not. */
export function watchContentBox(element: Element, onResize: () => void): Stop {
  const own = new ResizeObserver(onResize);
  own.observe(element);
  return () => own.disconnect();
}
