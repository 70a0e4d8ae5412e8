import type { CurveMaker } from './curve.js';
import { expand, isTween, type Settings } from './settings.js';
import { springsOf } from './spring.js';
import { tweenOf, tweensOf } from './tween.js';

/** Checks settings once, and gives the maker of the springs or tweens they describe. */
export function curveTo(settings: Settings): CurveMaker {
  const expanded = expand(settings);
  return isTween(expanded) ? tweensOf(tweenOf(expanded)) : springsOf(expanded);
}
