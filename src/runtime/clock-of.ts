import { clocks } from '../dom/tree/surroundings.js';
import { Clock, clock } from '../frame/clock.js';
import type { HostOf } from './host.js';

/** The clock that an effect's motion runs on. An effect that needs none does not load its code. */
export const clockOf = (host: HostOf): Clock => (host.clock = clocks.at(host.element) ?? clock());
