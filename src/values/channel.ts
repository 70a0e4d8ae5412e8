import { Signal } from './signal.js';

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
