import type { CurveMaker } from './curve.js';
import { expand, isTween, type Settings } from './settings.js';
import { springsOf } from './spring.js';
import { keyframeCurve, tweenOf } from './tween.js';

/** Checks settings once, and gives the maker of the springs or tweens they describe. */
export function curveTo(settings: Settings): CurveMaker {
  const expanded = expand(settings);
  if (!isTween(expanded)) return springsOf(expanded);
  const tween = tweenOf(expanded);
  return (from, to) => keyframeCurve([from, to], [0, 1], tween);
}
