import type { CurveSample } from './curve.js';

/** What all springs of one frequency and damping ratio share, whatever their journeys. */
export class Oscillator {
  readonly decay: number;
  /** Underdamped, the frequency that is seen; overdamped, half the gap between the decay rates. */
  readonly spread: number;
  readonly fastRate: number;
  /** The two solutions that every journey is a sum of, at the time last sought. */
  even = NaN;
  odd = NaN;
  #time = NaN;

  constructor(
    readonly frequency: number,
    readonly ratio: number,
  ) {
    this.decay = ratio * frequency;
    this.spread = frequency * Math.sqrt(Math.abs(1 - ratio * ratio));
    this.fastRate = this.decay + this.spread;
  }

  /** The coordinates of a value, and values that start together, ask for the same time in turn. */
  seek(point: CurveSample): void {
    if (point.time === this.#time) return;
    const { frequency, ratio, spread } = this;
    const seconds = (this.#time = point.time) / 1000;
    // Not `decay - spread`, which cancels to nothing under heavy damping.
    const slowRate = ratio < 1 ? this.decay : (frequency * frequency) / this.fastRate;
    const envelope = Math.exp(-slowRate * seconds);
    if (ratio < 1) {
      this.even = envelope * Math.cos(spread * seconds);
      this.odd = (envelope * Math.sin(spread * seconds)) / spread;
    } else {
      const faded = -Math.expm1(-2 * spread * seconds) / 2;
      this.even = envelope * (1 - faded);
      this.odd = envelope * (spread ? faded / spread : seconds);
    }
  }

  /** The seconds until an offset that begins at `start` first reaches 0, or `Infinity`. */
  firstCrossing(start: number, push: number): number {
    const { spread } = this;
    if (!start) return 0;
    const approach = -push / start;
    if (this.ratio < 1) return Math.atan2(spread, approach) / spread;
    if (approach <= spread) return Infinity;
    return spread ? Math.atanh(spread / approach) / spread : 1 / approach;
  }
}

let last: Oscillator | undefined;

/** Springs that are made one after another with the same settings share one. */
export function sharedOscillator(frequency: number, ratio: number): Oscillator {
  if (last?.frequency !== frequency || last.ratio !== ratio)
    last = new Oscillator(frequency, ratio);
  return last;
}
