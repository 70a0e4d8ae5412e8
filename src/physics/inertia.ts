import { createCurve, type Curve } from './curve.js';
import { bisect, clamp } from './math.js';
import { namesSpring, type Settings } from './settings.js';
import { curveTo } from './timing.js';

/** How a scroller springs back: critically damped. */
const SPRING_BACK: Settings = { duration: 575, bounce: 0 };

/** Follows `coast` until it leaves the bounds, then springs back to the one it crossed. */
export function inertiaCurve(coast: Curve, min: number, max: number, settings: Settings): Curve {
  const isOutside = (ms: number): boolean => {
    const { value } = coast.at(ms);
    return value < min || value > max;
  };
  const { value: start } = coast.at(0);
  const { value: end } = coast.at(Infinity);
  const bound = clamp(end, min, max);
  // Also when it starts outside: a throw that carries it back in needs no spring.
  if (bound === end) return coast;

  const startsPastBound = (start - bound) * (end - bound) > 0;
  const hasCrossed = (ms: number): boolean =>
    isOutside(ms) && clamp(coast.at(ms).value, min, max) === bound;
  const crossing = startsPastBound ? 0 : bisect(hasCrossed, coast.duration);
  const { value, velocity } = coast.at(crossing);
  const isGiven = namesSpring(settings) || settings.duration !== undefined;
  const back = curveTo(isGiven ? settings : { ...settings, ...SPRING_BACK })(
    value,
    bound,
    velocity,
  );

  return createCurve(
    (point) => {
      const { time } = point;
      if (time < crossing) return coast.sample(point);
      point.time -= crossing;
      back.sample(point);
      point.time = time;
    },
    () => crossing + back.duration,
  );
}
