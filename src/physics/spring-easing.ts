import { refuse } from '../checks/check.js';
import type { EasingFunction } from './easing.js';
import { round } from './math.js';
import { expand, isTween, type Settings } from './settings.js';
import { springsOf } from './spring.js';
import { tweenOf, type Tween } from './tween.js';

/** How far a line may stray from the easing that it stands for. */
const TOLERANCE = 0.002;
/** Uneven, so that no oscillation can pass through all of them unseen. */
const CHECKPOINTS = [0.047, 0.11, 0.193, 0.3, 0.419, 0.5, 0.577, 0.661, 0.73, 0.827, 0.9];
/** The most lines for an easing that markup asks for, and for one that a script does. */
const MOST_LINES = { markup: 2 ** 9, script: 2 ** 15 };

/** The run from 0 to 1 that settings describe, as a duration and an easing. */
export function asTween(settings: Settings): Tween {
  const expanded = expand(settings);
  if (isTween(expanded)) return tweenOf(expanded);
  const { at, duration } = springsOf(expanded)(0, 1, 0);
  if (duration === Infinity) refuse('damping', 0, 'above 0, for a motion that has to end');
  return { duration, ease: (progress) => at(progress * duration).value };
}

/** Any easing as CSS `linear()`, with more stops where it bends more. */
export function toCssEasing(ease: EasingFunction, mostLines = MOST_LINES.markup): string {
  const stops = [`${round(ease(0))}`];
  function trace(start: number, end: number): void {
    const first = ease(start);
    const last = ease(end);
    const strays = (share: number): boolean =>
      Math.abs(ease(start + (end - start) * share) - first - (last - first) * share) > TOLERANCE;
    if (end - start > 1 / mostLines && CHECKPOINTS.some(strays)) {
      trace(start, (start + end) / 2);
      trace((start + end) / 2, end);
    } else stops.push(end < 1 ? `${round(last)} ${round(end * 100)}%` : `${round(last)}`);
  }
  trace(0, 1);
  return `linear(${stops.join(', ')})`;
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
