import { toCssEasing } from '../../physics/linear-easing.js';
import { expand, isTween, oscillatorOf, type Settings } from '../../physics/settings.js';
import { asTween } from '../../physics/spring-easing.js';
import type { Timing } from './timing.js';

const KEPT_TIMINGS = 100;
const LEAST_DAMPING = 0.035;

const timings = new Map<string, Required<Timing>>();

/** An entrance has to end, so its spring may swing only some thirty times. */
function ending(settings: Settings): Settings {
  const expanded = expand(settings);
  if (isTween(expanded)) return expanded;
  if (expanded.damping === 0) expanded.damping = 1;
  const [, ratio] = oscillatorOf(expanded);
  return ratio < LEAST_DAMPING ? { ...expanded, bounce: 1 - LEAST_DAMPING } : expanded;
}

export function timingOf(settings: Settings): Required<Timing> {
  const { easing, duration, bounce } = settings;
  const key = JSON.stringify(settings) + easing;
  if (!timings.has(key) || typeof easing === 'function') {
    const tween = asTween(ending(settings));
    const isCss =
      duration &&
      bounce === undefined &&
      typeof easing === 'string' &&
      CSS.supports('transition-timing-function', easing);
    if (timings.size > KEPT_TIMINGS) timings.clear();
    timings.set(key, { ...tween, easing: isCss ? easing : toCssEasing(tween.ease) });
  }
  return timings.get(key)!;
}
