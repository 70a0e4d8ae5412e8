import { batch } from '../batch.js';
import { shared, type Stop } from '../subscriptions.js';
import { findUp, parentOf } from './nodes.js';

let announce: (() => void) | undefined;
const tell = (): void => announce?.();

/** Hears, a microtask later, when any context comes or goes. The key is `document`. */
export const watchContexts = /* @__PURE__ */ shared<Document>((_, emit) => {
  announce = emit;
  return () => (announce = undefined);
});

/** Something that an element offers to all that is inside it: a clock, say. */
export class Context<T> {
  readonly #provided = new WeakMap<Element, T>();
  #count = 0;

  provide(element: Element, value: T): Stop {
    this.#provided.set(element, value);
    this.#count++;
    batch.read(tell);
    return () => {
      this.#provided.delete(element);
      this.#count--;
      batch.read(tell);
    };
  }

  /** The nearest one at or above `element`. */
  at(element: Element | undefined): T | undefined {
    return this.#count ? findUp(element, (each) => this.#provided.get(each)) : undefined;
  }

  above(element: Element): T | undefined {
    return this.at(parentOf(element));
  }
}
