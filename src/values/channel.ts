import { Signal, type Readable, type Stop } from './signal.js';
import { subscribeTo } from './subscribe.js';

/** One output of an effect. */
export class Channel<T = number> extends Signal<T> {
  #value = 0 as T;
  /** Works the value out on request, for times when nothing keeps it current. */
  read?: () => T;

  get(): T {
    return this.read ? this.read() : this.#value;
  }

  set(value: T): void {
    if (value === this.#value) return;
    this.#value = value;
    this.notify();
  }
}

/** A channel that scripts get to see. */
export class PublicChannel<T = number> extends Channel<T> implements Readable<T> {
  subscribe(listener: (value: T) => void): Stop {
    return subscribeTo(this, listener);
  }
}
