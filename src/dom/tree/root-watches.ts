import type { Stop } from '../../values/signal.js';
import { rootsOf, type Root } from './nodes.js';

/** One watch on each root that any of many elements is in, with nothing kept for each element. */
export class RootWatches {
  readonly #stops = new Map<Root, Stop>();
  readonly #watch: (root: Root) => Stop;

  constructor(watch: (root: Root) => Stop) {
    this.#watch = watch;
  }

  add(element: Element): void {
    for (const root of rootsOf(element))
      if (!this.#stops.has(root)) this.#stops.set(root, this.#watch(root));
  }

  stopAll(): void {
    for (const stop of this.#stops.values()) stop();
    this.#stops.clear();
  }
}
