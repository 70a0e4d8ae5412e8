import { checkArray, checkFunction, refuse } from '../checks/check.js';
import { attempt } from '../frame/loop.js';
import { interpolate, type InterpolateOptions } from '../mixing/interpolate.js';
import type { Mixable, Mixed } from '../mixing/space.js';
import { isSame, Signal, type Readable, type Stop } from './signal.js';
import { subscribeTo } from './subscribe.js';

/** A changing value from which others can be computed. */
export abstract class LiveValue<T> extends Signal<T> implements Readable<T> {
  subscribe(listener: (value: T) => void): Stop {
    return subscribeTo(this, listener);
  }

  to<Result>(compute: (value: T) => Result): LiveValue<Result>;
  to<Output extends Mixable>(
    range: readonly number[],
    output: readonly Output[],
    options?: InterpolateOptions,
  ): LiveValue<Mixed<Output>>;
  to(
    computeOrRange: ((value: T) => unknown) | readonly number[],
    output?: readonly Mixable[],
    options?: InterpolateOptions,
  ): LiveValue<unknown> {
    const compute =
      typeof computeOrRange === 'function'
        ? computeOrRange
        : interpolate(computeOrRange, output!, options);
    return new Derived([this], compute as (value: unknown) => unknown);
  }

  /** @internal Subscribes, but when stopped reports at once a change that is still due. */
  report(listener: (value: T) => void): Stop {
    let reported = this.get();
    const onChange = (value: T): void => {
      if (!isSame(value, reported)) attempt(listener, (reported = value));
    };
    const unsubscribe = this.subscribe(onChange);
    return () => {
      unsubscribe();
      onChange(this.get());
    };
  }
}

/** It watches its sources only while it is watched itself, so an unused one can be collected. */
class Derived<T> extends LiveValue<T> {
  readonly #read: () => T;

  constructor(sources: readonly Signal<unknown>[], compute: (...values: unknown[]) => T) {
    super();
    this.#read = () => compute(...sources.map((source) => source.get()));
    let stops: Stop[] = [];
    this.onDemand = (isWatched) => {
      for (const stop of stops) stop();
      stops = isWatched ? sources.map((source) => source.watch(() => this.notify())) : [];
    };
  }

  get(): T {
    return this.#read();
  }
}

export function checkSignal<T>(name: string, value: Readable<T>): Signal<T> {
  return value instanceof Signal ? value : refuse(name, value, 'a SpringValue, or the like');
}

/** A value computed from others. */
export function derive<const Values extends readonly unknown[], Result>(
  values: { [Index in keyof Values]: Readable<Values[Index]> },
  compute: (...values: Values) => Result,
): LiveValue<Result> {
  const sources = checkArray('values', values).map((value) => checkSignal('Each value', value));
  return new Derived(sources, checkFunction('fn', compute) as () => Result);
}
