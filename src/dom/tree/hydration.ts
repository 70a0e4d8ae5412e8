// React and Vue throw a server's markup away if they find nodes in it that they did not write.
// Neither says when it is about to look, but both begin by reading one of these on the element.
const FIRST_READS = ['firstChild', 'textContent'] as const;
import { findUp } from './nodes.js';

/** React may stop in the middle of an element, and go on in a later task. */
const MOST_FRAMES = 60;

const hasKey = (node: object, start: string): boolean =>
  Object.keys(node).some((key) => key.startsWith(start));

const awaitsReact = (element: Element): boolean =>
  !hasKey(element, '__reactFiber') &&
  (hasKey(document, '__reactContainer') ||
    !!findUp(element, (box) => hasKey(box, '__reactContainer')));

/** Calls back once, just before a framework that may be hydrating the element sees its content. */
export function watchHydration(element: Element, onStart: () => void): void {
  for (const name of FIRST_READS) {
    Object.defineProperty(element, name, {
      configurable: true,
      set: (value) => Reflect.set(Node.prototype, name, value, element),
      get() {
        if ('__VUE__' in window || awaitsReact(element)) {
          for (const each of FIRST_READS) Reflect.deleteProperty(element, each);
          onStart();
        }
        return Reflect.get(Node.prototype, name, element);
      },
    });
  }
}

/** Mostly that is before the next paint. */
export function afterHydration(element: Element, callback: () => void, frames = MOST_FRAMES): void {
  requestAnimationFrame(() =>
    frames && awaitsReact(element) ? afterHydration(element, callback, frames - 1) : callback(),
  );
}
