import { refuse } from '../checks/check.js';
import { MOST_LINES, toCssEasing } from './linear-easing.js';
import { round } from './math.js';
import { expand, isTween, type Settings } from './settings.js';
import { springsOf } from './spring.js';
import { tweenOf, type Tween } from './tween.js';

/** The run from 0 to 1 that settings describe, as a duration and an easing. */
export function asTween(settings: Settings): Tween {
  const expanded = expand(settings);
  if (isTween(expanded)) return tweenOf(expanded);
  const { at, duration } = springsOf(expanded)(0, 1, 0);
  if (duration === Infinity) refuse('damping', 0, 'above 0, for a motion that has to end');
  return { duration, ease: (progress) => at(progress * duration).value };
}

/** A spring for plain CSS: a `linear()` easing, and the ms to run it for. */
export function springEasing(settings: Settings | string = {}): {
  easing: string;
  duration: number;
} {
  const { ease, duration } = asTween(
    typeof settings === 'string' ? { spring: settings } : settings,
  );
  return { easing: toCssEasing(ease, MOST_LINES.script), duration: round(duration, 1) };
}
