import { attempt } from '../frame/loop.js';

export type Stop = () => void;

/** Something that changes over time, and can be read, subscribed to and followed. */
export interface Readable<T> {
  get(): T;
  /** Reports changes, at most once a frame. Returns the function that unsubscribes. */
  subscribe(listener: (value: T) => void): Stop;
}

export function isSame(first: unknown, second: unknown): boolean {
  if (!Array.isArray(first) || !Array.isArray(second)) return first === second;
  return (
    first.length === second.length && first.every((item, index) => isSame(item, second[index]))
  );
}

export abstract class Signal<T> {
  #watchers?: Set<() => void>;
  #isNotifying = false;
  /** @internal Hears when the first watcher comes, and when the last one goes. */
  onDemand?: (isWatched: boolean) => void;

  abstract get(): T;

  /** @internal */
  get isWatched(): boolean {
    return !!this.#watchers?.size;
  }

  /** @internal Calls back at once on each change, so that followers keep in step. */
  watch(watcher: () => void): Stop {
    const watchers = (this.#watchers ??= new Set());
    if (watchers.add(watcher).size === 1) this.onDemand?.(true);
    return () => {
      if (watchers.delete(watcher) && !watchers.size) this.onDemand?.(false);
    };
  }

  /** @internal */
  notify(): void {
    // Values that follow each other in a ring would otherwise never return.
    if (!this.#watchers || this.#isNotifying) return;
    this.#isNotifying = true;
    for (const watcher of this.#watchers) attempt(watcher, undefined);
    this.#isNotifying = false;
  }
}
