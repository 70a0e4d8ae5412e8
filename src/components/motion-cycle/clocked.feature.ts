// A cycle that obeys a clock.
import { clockCountdown } from '../../runtime/clock-countdown.js';
import { clockOf } from '../../runtime/clock-of.js';
import type { DrivenEntrance } from '../reveal-on-view/driven-entrance.js';
import type { Entrance } from '../reveal-on-view/entrance.js';
import type { CycleHost } from './cycle.js';

/** Puts the entrances that are under way on the host's clock. */
function pace(host: CycleHost, entrances: Iterable<Entrance>): void {
  for (const entrance of entrances)
    (entrance as Partial<DrivenEntrance>).playhead?.moveTo(clockOf(host));
}

export const clocked = { countdown: clockCountdown, pace };

declare module '../../dom/feature-registry.js' {
  interface Features {
    clocked: typeof clocked;
  }
}
