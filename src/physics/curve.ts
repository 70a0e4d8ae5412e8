import { refuse } from '../checks/check.js';

export interface CurvePoint {
  value: number;
  /** In units per second. */
  velocity: number;
  done: boolean;
}

/** A question and its answer in one reusable object, so that a frame allocates nothing. */
export interface Probe extends CurvePoint {
  time: number;
}

/** A motion as a pure function of time. */
export interface Curve {
  at(ms: number): CurvePoint;
  /** The ms until it is done, or `Infinity`. */
  readonly duration: number;
  /** @internal Fills in the probe for its `time`. */
  sample(probe: Probe): void;
}

/** Gives the curve for one journey. */
export type CurveMaker = (from: number, to: number, velocity: number) => Curve;

export const createProbe = (time = 0): Probe => ({ time, value: NaN, velocity: NaN, done: false });

export abstract class SampledCurve implements Curve {
  #duration?: number;

  abstract sample(probe: Probe): void;

  /** Works out the duration, which is done only if someone asks. */
  abstract measure(): number;

  get duration(): number {
    return (this.#duration ??= this.measure());
  }

  at = (ms: number): CurvePoint => {
    if (typeof ms !== 'number' || Number.isNaN(ms)) refuse('ms', ms, 'a number');
    const probe = createProbe(Math.max(ms, 0));
    this.sample(probe);
    return { value: probe.value, velocity: probe.velocity, done: probe.done };
  };
}

class PlainCurve extends SampledCurve {
  constructor(
    readonly sample: (probe: Probe) => void,
    readonly measure: () => number,
  ) {
    super();
  }
}

export const createCurve = (sample: (probe: Probe) => void, measure: () => number): Curve =>
  new PlainCurve(sample, measure);

export function restAt(probe: Probe, value: number): void {
  probe.value = value;
  probe.velocity = 0;
  probe.done = true;
}
