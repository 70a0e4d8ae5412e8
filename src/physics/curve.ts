import { refuse } from '../checks/check.js';

export interface CurvePoint {
  value: number;
  /** In units per second. */
  velocity: number;
  done: boolean;
}

/** A question and its answer in one reusable object, so that a frame allocates nothing. */
export interface CurveSample extends CurvePoint {
  time: number;
}

/** A motion as a pure function of time. */
export interface Curve {
  at(ms: number): CurvePoint;
  /** The ms until it is done, or `Infinity`. */
  readonly duration: number;
  /** @internal Fills in the point for its `time`. */
  sample(point: CurveSample): void;
}

/** Gives the curve for one journey. */
export type CurveMaker = (from: number, to: number, velocity: number) => Curve;

export const createSample = (time = 0): CurveSample => ({
  time,
  value: NaN,
  velocity: NaN,
  done: false,
});

export abstract class SampledCurve implements Curve {
  #duration?: number;

  abstract sample(point: CurveSample): void;

  /** Works out the duration, which is done only if someone asks. */
  abstract measure(): number;

  get duration(): number {
    return (this.#duration ??= this.measure());
  }

  at = (ms: number): CurvePoint => {
    if (typeof ms !== 'number' || Number.isNaN(ms)) refuse('ms', ms, 'a number');
    const point = createSample(Math.max(ms, 0));
    this.sample(point);
    return { value: point.value, velocity: point.velocity, done: point.done };
  };
}

class PlainCurve extends SampledCurve {
  constructor(
    readonly sample: (point: CurveSample) => void,
    readonly measure: () => number,
  ) {
    super();
  }
}

export const createCurve = (sample: (point: CurveSample) => void, measure: () => number): Curve =>
  new PlainCurve(sample, measure);

export function restAt(point: CurveSample, value: number): void {
  point.value = value;
  point.velocity = 0;
  point.done = true;
}
