import { checkAmount, checkNumber } from '../checks/numbers.js';
import { createCurve, restAt, type Curve, type CurveMaker, type CurveSample } from './curve.js';
import { parseEasing, type Easing, type EasingFunction } from './easing.js';
import { clamp, progressOf, segmentOf } from './math.js';

export interface TweenOptions {
  from?: number;
  to?: number;
  /** In ms. @default 300 */
  duration?: number;
  /** @default 'ease-out' */
  easing?: Easing;
}

export interface Tween {
  duration: number;
  ease: EasingFunction;
}

/** The share of a segment over which its slope is measured. */
const SLOPE_STEP = 5e-4;
/** Anything steeper is the jump of a `steps()` easing, and no speed to hand on. */
const STEEPEST = 50;

export function tweenOf({ duration = 300, easing = 'ease-out' }: TweenOptions): Tween {
  return { duration: checkAmount('duration', duration), ease: parseEasing(easing) };
}

export function tweenCurve(options: TweenOptions = {}): Curve {
  const { from = 0, to = 1 } = options;
  const ends = [checkNumber('from', from), checkNumber('to', to)];
  return keyframeCurve(ends, [0, 1], tweenOf(options));
}

/** Passes each of `values` at its share of the duration in `times`, easing every segment. */
export function keyframeCurve(values: number[], times: number[], { duration, ease }: Tween): Curve {
  function sample(point: CurveSample): void {
    if (point.time >= duration) return restAt(point, values[values.length - 1]);
    const index = segmentOf(times, point.time / duration);
    const share = progressOf(point.time / duration, times[index], times[index + 1]);
    const progress = clamp(share);
    const change = values[index + 1] - values[index];
    const before = clamp(progress - SLOPE_STEP);
    const after = clamp(progress + SLOPE_STEP);
    const slope = (ease(after) - ease(before)) / (after - before);
    const seconds = ((times[index + 1] - times[index]) * duration) / 1000;
    const hasSpeed = share === progress && seconds && Math.abs(slope) < STEEPEST;
    point.value = values[index] + change * ease(progress);
    point.velocity = hasSpeed ? (change * slope) / seconds : 0;
    point.done = false;
  }
  return createCurve(sample, () => duration);
}

export const tweensOf =
  (tween: Tween): CurveMaker =>
  (from, to) =>
    keyframeCurve([from, to], [0, 1], tween);
