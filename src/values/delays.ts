import type { Clock } from '../frame/clock.js';
import { loop } from '../frame/loop.js';
import { Timers } from '../frame/timer.js';
import type { Ending, Outcome, Round } from './update.js';

/** The rounds that are waiting to begin. */
export class Delays extends Timers<[order: number, onEnd: Ending]> {
  /** Begins a round after `ms`, less its lead. `onEnd` hears if it is dropped before that. */
  add(ms: number, clock: Clock, round: Round, begin: (lead: number) => void, onEnd: Ending): void {
    if ((!ms || loop.skipAnimations) && !round.yields) return begin(round.lead);
    // If the lead covers the wait, it fires later in this frame, and the stack does not grow.
    this.start(ms || Number.EPSILON, clock, begin, [round.order, onEnd], round.lead);
  }

  /** Drops the rounds whose update's order passes the test. */
  drop(outcome: Outcome, test: (order: number) => boolean): void {
    this.cancel(
      ([order]) => test(order),
      ([, onEnd]) => onEnd(outcome === 'cancelled' ? outcome : 'stopped', 0),
    );
  }
}
