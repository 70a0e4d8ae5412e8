import { loop } from '../../frame/loop.js';
import type { Curve } from '../../physics/curve.js';
import { toCssEasing } from '../../physics/linear-easing.js';
import { round } from '../../physics/math.js';
import { native } from '../native.js';

/** Longer paths would need too many keyframes to be worth it. */
const LONGEST = 6000;
const SAMPLE_INTERVAL = 1000 / 60;
/** Curves that agree at these uneven shares of their length have one shape. */
const PROBES = [0.03, 0.11, 0.29, 0.53, 0.83];

/** What a property does over time. */
export interface PropertyMotion {
  duration: number;
  valueAt(ms: number): string;
  /** If the value is linear in some coordinates: their curves, and when these begin. */
  curves?: readonly Curve[];
  delay?: number;
}

/** Whether the compositor can take over a finished path on this property. */
export function canOffload(property: string, duration: number): boolean {
  const isComposited = /^(translate|scale|rotate|transform|opacity)$/.test(property);
  return isComposited && duration > 0 && duration <= LONGEST && !loop.manual;
}

/** Elements that start together mostly share a shape, so the last one is kept. */
let last: [shape: string, easing: string] | undefined;

/** The one easing that all the curves follow, if they move along a straight line. */
function commonEasing(curves: readonly Curve[], duration: number): string | undefined {
  const progresses = curves
    .filter((curve) => curve.duration)
    .map(({ at }) => {
      const [start, end] = [at(0).value, at(Infinity).value];
      return (share: number) => (at(share * duration).value - start) / (end - start);
    });
  const [shape, ...others] = progresses.map((progress) => PROBES.map(progress));
  const isAlike = (other: number[]): boolean =>
    other.every((share, index) => Math.abs(share - shape[index]) < 0.002);
  // A swing that ends near where it began is far too large a share of its short way.
  if (!shape?.every((share) => Math.abs(share) < 10) || !others.every(isAlike)) return;
  const key = `${shape.map((share) => round(share))}`;
  if (last?.[0] !== key) last = [key, toCssEasing(progresses[0])];
  return last[1];
}

/** A Web Animation of a motion: two keyframes and an easing if it can be, else one a frame. */
export function trace(
  element: Element,
  property: string,
  { duration, valueAt, curves = [], delay = 0 }: PropertyMotion,
  composite?: CompositeOperation,
): Animation {
  const options = { duration, composite, fill: 'both' } as const;
  const run = Math.max(0, ...curves.map((curve) => curve.duration));
  const easing = run < LONGEST && commonEasing(curves, run);
  const count = easing ? 1 : Math.ceil(Math.min(duration, LONGEST) / SAMPLE_INTERVAL);
  const values = Array.from({ length: count + 1 }, (_, index) =>
    valueAt((duration * index) / count),
  );
  const timing = easing && { easing, delay, duration: run, endDelay: duration - delay - run };
  return native(element).animate({ [property]: values }, { ...options, ...timing });
}
