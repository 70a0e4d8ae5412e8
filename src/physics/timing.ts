import type { Curve } from './curve.js';
import { expand, isTween, oscillatorOf, type Settings } from './settings.js';
import { solveSpring } from './spring.js';
import { keyframeCurve, tweenOf } from './tween.js';

/** Gives the curve for one journey. */
export type CurveMaker = (from: number, to: number, velocity: number) => Curve;

/** Checks settings once, and gives the maker of the springs or tweens they describe. */
export function curveTo(settings: Settings): CurveMaker {
  const expanded = expand(settings);
  if (isTween(expanded)) {
    const tween = tweenOf(expanded);
    return (from, to) => keyframeCurve([from, to], [0, 1], tween);
  }
  oscillatorOf(expanded);
  return (from, to, velocity) => solveSpring(expanded, from, to, velocity);
}
