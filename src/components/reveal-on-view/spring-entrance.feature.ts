// An entrance that a spring times.
import { namesSpring } from '../../physics/settings.js';
import type { HostOf } from '../../runtime/host.js';
import { settingsOf } from '../../runtime/settings.js';
import { timingOf } from './spring-timing.js';
import type { Timing } from './timing.js';

/** Nothing, unless the options name a spring. */
function timingFor(host: HostOf, duration: number): Timing | undefined {
  const { duration: given, easing: _, ...spring } = settingsOf(host);
  if (!namesSpring(spring)) return;
  if (spring.bounce !== undefined) return timingOf({ ...spring, duration });
  return { ...timingOf(spring), ...(given !== undefined && { duration }) };
}

export const springEntrance = { timingFor };

declare module '../../dom/feature-registry.js' {
  interface Features {
    springEntrance: typeof springEntrance;
  }
}
