// Slows or pauses everything, through a clock above the page's own, whose settings stay as they are.
import type { Clock } from '../frame/clock.js';
import type { Entry } from './entries.js';

export class Speed {
  scale = 1;
  isPaused = false;
  /** Each outermost clock of the page, and ours above it. */
  readonly #ours = new Map<Clock, Clock>();

  #outermost(clock: Clock): Clock {
    const outer = this.#ours.has(clock) ? undefined : clock.parents.at(-1);
    return outer ? this.#outermost(outer) : clock;
  }

  /** Call it after a change, and when effects have come. */
  apply(entries: Entry[]): void {
    const rate = this.isPaused ? 0 : this.scale;
    for (const { host } of rate === 1 ? [] : entries) {
      const clock = host?.clock && this.#outermost(host.clock);
      if (!clock || this.#ours.has(clock)) continue;
      // Of the page's own class, as only that one tells the page's motion of a change.
      clock.parents = [new (clock.constructor as typeof Clock)()];
      this.#ours.set(clock, clock.parents[0]);
    }
    for (const [clock, ours] of this.#ours) {
      if (ours.scale === rate) continue;
      clock.skip(0);
      ours.scale = rate;
    }
  }

  restore(): void {
    this.scale = 1;
    this.isPaused = false;
    this.apply([]);
    for (const clock of this.#ours.keys()) clock.parents = [];
  }
}
