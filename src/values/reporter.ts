import { attempt } from '../frame/loop.js';
import type { LiveValue } from './live-value.js';
import type { Stop } from './signal.js';
import { resultOf, type Outcome, type SharedOptions } from './update.js';

/** Calls `onStart`, `onChange` and `onRest`, so that every start gets exactly one rest. */
export class Reporter<T> {
  readonly #listeners: SharedOptions<T>;
  readonly #source: { get(): T };
  readonly #changes: LiveValue<unknown>;
  #isMoving = false;
  #stopReports?: Stop;

  constructor(listeners: SharedOptions<T>, source: { get(): T }, changes: LiveValue<unknown>) {
    this.#listeners = listeners;
    this.#source = source;
    this.#changes = changes;
  }

  start(): void {
    if (this.#isMoving) return;
    const { onStart, onChange } = this.#listeners;
    this.#isMoving = true;
    this.#stopReports =
      onChange && this.#changes.report(() => onChange({ value: this.#source.get() }));
    if (onStart) attempt(onStart, { value: this.#source.get() });
  }

  rest(outcome: Outcome): void {
    if (!this.#isMoving) return;
    const { onRest } = this.#listeners;
    this.#isMoving = false;
    this.#stopReports?.();
    if (onRest) attempt(onRest, resultOf(this.#source.get(), outcome));
  }
}
