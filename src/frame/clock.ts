import { refuse } from '../checks/check.js';
import { checkNumber } from '../checks/numbers.js';
import { loop } from './loop.js';

/** Everything that is playing, and so must hear when a clock changes its rate. */
export const playing = new Set<{ retime(): void; readonly isOffloaded: boolean }>();

/** Each hears when a clock is paused or resumed. */
export const clockListeners = new Set<() => void>();

export function retimeAll(): void {
  for (const playhead of playing) playhead.retime();
}

/** Time that can be slowed down, sped up and paused for all the motion that runs on it. */
export class Clock {
  #scale = 1;
  #paused = false;
  #time = 0;
  /** The loop's elapsed time when `#time` was last right. */
  #stamp = loop.elapsed;
  /** @internal Clocks whose rates multiply this one's. */
  parents: Clock[] = [];

  get scale(): number {
    return this.#scale;
  }

  set scale(scale: number) {
    this.skip(0);
    this.#scale = checkNumber('scale', scale);
    retimeAll();
  }

  get paused(): boolean {
    return this.#paused;
  }

  set paused(paused: boolean) {
    this.skip(0);
    this.#paused = !!paused;
    retimeAll();
    for (const listener of clockListeners) listener();
  }

  /** The ms of frames that have passed on this clock. */
  get time(): number {
    return this.#time + (loop.elapsed - this.#stamp) * this.rate;
  }

  /** @internal */
  get rate(): number {
    const own = this.#paused ? 0 : this.#scale;
    return this.parents.reduce((rate, parent) => rate * parent.rate, own);
  }

  /** @internal Lets `ms` pass for this clock alone. */
  skip(ms: number): void {
    this.#time = this.time + ms * this.rate;
    this.#stamp = loop.elapsed;
  }

  /** @internal */
  runsOn(other: Clock): boolean {
    return this === other || this.parents.some((parent) => parent.runsOn(other));
  }
}

const clocks = new Map<string | undefined, Clock>();

/** The default clock, or the independent one of that name. */
export function clock(name?: string): Clock {
  if (name !== undefined && typeof name !== 'string') refuse('clock', name, 'a clock or its name');
  if (!clocks.has(name)) clocks.set(name, new Clock());
  return clocks.get(name)!;
}

export function toClock(clockOrName?: Clock | string): Clock {
  return clockOrName instanceof Clock ? clockOrName : clock(clockOrName);
}
