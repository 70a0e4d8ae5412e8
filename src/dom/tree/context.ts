import { batch } from '../batch.js';
import type { Stop } from '../subscriptions.js';
import { broadcast } from './broadcast.js';
import { findUp, parentOf } from './nodes.js';

/** Something that an element offers to all that is inside it: a clock, say. */
export class Context<T> {
  readonly #provided = new WeakMap<Element, T>();
  #count = 0;

  provide(element: Element, value: T): Stop {
    this.#provided.set(element, value);
    this.#count++;
    batch.read(broadcast);
    return () => {
      this.#provided.delete(element);
      this.#count--;
      batch.read(broadcast);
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
