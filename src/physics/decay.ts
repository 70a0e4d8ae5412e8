import { checkFunction } from '../checks/check.js';
import { checkAmount, checkNumber, checkPositive, checkShare } from '../checks/numbers.js';
import { createCurve, restAt, type Curve, type CurveSample } from './curve.js';

interface Launch {
  from?: number;
  /** In units per second. */
  velocity?: number;
}

export interface DecayOptions extends Launch {
  /** The travel is `power` times the velocity. @default 0.8 */
  power?: number;
  /** In ms. @default 350 */
  timeConstant?: number;
  /** It ends on its target once it is this near. @default 0.5 */
  restDelta?: number;
  /** Moves the target, to a snap point for instance. */
  modifyTarget?: (target: number) => number;
}

export interface FlingOptions extends Launch {
  /** The share of speed kept each ms. @default 'normal' */
  rate?: number | keyof typeof FLING_RATES;
}

export interface SlideOptions extends Launch {
  /** The share of speed lost each second. */
  friction: number;
}

export const FLING_RATES = { normal: 0.998, fast: 0.99 };
/** A fling ends below this speed, in px/s. */
const FLING_REST_SPEED = 10;

/** Nears `from + travel` exponentially, and is done with `remainder` of the way left. */
function approach(
  from: number,
  travel: number,
  timeConstant: number,
  remainder: number,
  end: number,
): Curve {
  const duration = travel && Math.max(0, timeConstant * Math.log(Math.abs(travel) / remainder));
  function sample(point: CurveSample): void {
    if (point.time >= duration) return restAt(point, end);
    const left = Math.exp(-point.time / timeConstant);
    point.value = from + travel * (1 - left);
    point.velocity = (1000 * travel * left) / timeConstant;
    point.done = false;
  }
  return createCurve(sample, () => duration + 0);
}

export function decayCurve({
  from = 0,
  velocity = 0,
  power = 0.8,
  timeConstant = 350,
  restDelta = 0.5,
  modifyTarget = (target) => target,
}: DecayOptions = {}): Curve {
  const ideal =
    checkNumber('from', from) + checkAmount('power', power) * checkNumber('velocity', velocity);
  const modified = checkFunction('modifyTarget', modifyTarget)(ideal);
  const target = checkNumber('The result of modifyTarget', modified);
  checkPositive('timeConstant', timeConstant);
  return approach(from, target - from, timeConstant, checkPositive('restDelta', restDelta), target);
}

/** The deceleration of an iOS scroller. */
export function flingCurve({ from = 0, velocity = 0, rate = 'normal' }: FlingOptions = {}): Curve {
  const kept = checkShare('rate', FLING_RATES[rate as 'normal'] ?? rate);
  const timeConstant = -1 / Math.log(kept);
  const travel = (checkNumber('velocity', velocity) * timeConstant) / 1000;
  const remainder = (FLING_REST_SPEED * timeConstant) / 1000;
  const covered = Math.sign(travel) * Math.max(0, Math.abs(travel) - remainder);
  return approach(from, travel, timeConstant, remainder, checkNumber('from', from) + covered);
}

export function slideCurve(options: SlideOptions): Curve {
  const { from = 0, velocity = 0, friction } = { ...options };
  const rate = -Math.log1p(-checkShare('friction', friction));
  const travel = checkNumber('velocity', velocity) / rate;
  const end = checkNumber('from', from) + travel;
  return approach(from, travel, 1000 / rate, Math.abs(travel) / 1000, end);
}
