import { features } from '../../dom/feature-registry.js';
import type { EasingFunction } from '../../physics/cubic-bezier.js';
import type { Easing } from '../../physics/easing.js';

export interface Timing {
  duration: number;
  /** For the browser. */
  easing: string;
  /** The same as a function, unless it is the default. */
  ease?: EasingFunction;
}

export const DEFAULT_EASING = 'cubic-bezier(0.22, 1, 0.36, 1)';

/** The timing of an entrance that has no spring. */
export function tweenTiming(duration: number, easing: Easing): Timing {
  const curve = easing === DEFAULT_EASING ? undefined : features.easing?.curveOf(easing);
  return { duration, easing: DEFAULT_EASING, ...curve };
}
