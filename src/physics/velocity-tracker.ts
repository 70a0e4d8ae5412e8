import { checkKeyword } from '../checks/check.js';
import { checkNumber } from '../checks/numbers.js';

type Sample = [ms: number, position: number];

export interface VelocityTrackerOptions {
  /** `recurrence` estimates as iOS does, `least-squares` as Android does. @default 'recurrence' */
  strategy?: 'recurrence' | 'least-squares';
}

const KEPT_SAMPLES = 20;
/** Samples this many ms older than the newest do not count. */
const HORIZON = 100;
/** A pointer that has reported nothing for this many ms has stopped. */
const STALE = 40;

function recurrence(samples: Sample[]): number {
  const recent = samples.slice(-4);
  const [first, second, third] = recent
    .slice(1)
    .map(([ms, position], index) => (position - recent[index][1]) / (ms - recent[index][0]));
  if (second === undefined) return first;
  const earlier = 0.4 * first + 0.6 * second;
  if (third === undefined) return earlier;
  const later = 0.8 * earlier + 0.2 * (0.4 * second + 0.6 * third);
  return 0.75 * earlier + 0.25 * later;
}

/** The slope at time 0 of a quadratic fit, built from orthogonal terms. */
function leastSquares(samples: Sample[]): number {
  const sum = (term: (time: number, position: number) => number): number =>
    samples.reduce((total, [ms, position]) => total + term(ms - centre, position), 0);
  const centre = samples.reduce((total, [ms]) => total + ms, 0) / samples.length;
  const variance = sum((time) => time ** 2);
  const slope = sum((time, position) => time * position) / variance;
  if (samples.length < 3) return slope;
  const skew = sum((time) => time ** 3) / variance;
  const bend = (time: number): number => time ** 2 - skew * time - variance / samples.length;
  const curvature = sum((time, position) => bend(time) * position) / sum((time) => bend(time) ** 2);
  return slope + curvature * (-2 * centre - skew);
}

/** Estimates how fast a pointer was moving when it let go. */
export class VelocityTracker {
  #samples: Sample[] = [];
  readonly #estimate: (samples: Sample[]) => number;

  constructor({ strategy = 'recurrence' }: VelocityTrackerOptions = {}) {
    checkKeyword('strategy', strategy, ['recurrence', 'least-squares']);
    this.#estimate = strategy === 'recurrence' ? recurrence : leastSquares;
  }

  add(ms: number, position: number): void {
    const sample: Sample = [checkNumber('ms', ms), checkNumber('position', position)];
    this.#samples = [...this.#samples.filter(([time]) => time < ms), sample].slice(-KEPT_SAMPLES);
  }

  /** In units per second. `now` is the time of release, by default that of the newest sample. */
  velocity(now?: number): number {
    const [newest, origin] = this.#samples.at(-1) ?? [0, 0];
    // Measured from the newest, so that a clock that reads 1e12 costs no precision.
    const recent = this.#samples
      .map(([ms, position]): Sample => [ms - newest, position - origin])
      .filter(([ms]) => ms >= -HORIZON);
    if (checkNumber('now', now ?? newest) - newest > STALE || recent.length < 2) return 0;
    const velocity = 1000 * this.#estimate(recent);
    return Number.isFinite(velocity) ? velocity : 0;
  }

  reset(): void {
    this.#samples = [];
  }
}
