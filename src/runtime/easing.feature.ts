// An `easing` that the author gives.
import type { EasingFunction } from '../physics/cubic-bezier.js';
import { parseEasing, type Easing } from '../physics/easing.js';
import { toCssEasing } from '../physics/linear-easing.js';
import type { HostOf } from './host.js';
import { rereadOption } from './reread.js';

interface EasingCurve {
  ease: EasingFunction;
  /** The same, for the browser. */
  easing: string;
}

/** Elements that start together mostly share an easing, so the last one is kept. */
let last: [given: string, curve: EasingCurve] | undefined;

function curveOf(given: Easing): EasingCurve {
  if (last?.[0] === given) return last[1];
  const ease = parseEasing(given);
  const isText = typeof given === 'string';
  const isCss = isText && CSS.supports('transition-timing-function', given);
  const curve = { ease, easing: isCss ? given : toCssEasing(ease) };
  if (isText) last = [given, curve];
  return curve;
}

const check = (host: HostOf): void => rereadOption(host, 'easing');

export const easing = { check, curveOf, parse: parseEasing };

declare module '../dom/feature-registry.js' {
  interface Features {
    easing: typeof easing;
  }
}
