import type { Clock } from '../frame/clock.js';
import { loop } from '../frame/loop.js';
import type { Playhead } from '../frame/playhead.js';
import { startTimer } from '../frame/timer.js';
import type { Ending, Outcome, Round } from './update.js';

/** The rounds that are waiting to begin. */
export class Delays {
  #waiting?: Map<Playhead, [order: number, onEnd: Ending]>;
  #isPaused = false;

  get isEmpty(): boolean {
    return !this.#waiting?.size;
  }

  setPaused(isPaused: boolean): void {
    this.#isPaused = isPaused;
    this.#waiting?.forEach((_, timer) => timer[isPaused ? 'pause' : 'play']());
  }

  /** Begins a round after `ms`, less its lead. `onEnd` hears if it is dropped before that. */
  add(ms: number, clock: Clock, round: Round, begin: (lead: number) => void, onEnd: Ending): void {
    if ((!ms || loop.skipAnimations) && !round.yields) return begin(round.lead);
    const waiting = (this.#waiting ??= new Map());
    const timer = startTimer(ms || Number.EPSILON, clock, (lead) => {
      waiting.delete(timer);
      begin(lead);
    });
    // If the lead covers the wait, it fires later in this frame, and the stack does not grow.
    timer.time = round.lead;
    if (this.#isPaused) timer.pause();
    waiting.set(timer, [round.order, onEnd]);
  }

  /** Drops the rounds whose update's order passes the test. */
  drop(outcome: Outcome, test: (order: number) => boolean): void {
    this.#waiting?.forEach(([order, onEnd], timer, waiting) => {
      if (!test(order)) return;
      waiting.delete(timer);
      timer.pause();
      onEnd(outcome === 'cancelled' ? outcome : 'stopped', 0);
    });
  }
}
