import { Delays } from '../values/delays.js';
import type { SpringValue } from '../values/spring-value.js';
import { nextOrder, type Ending, type Outcome } from '../values/update.js';

/** One call of a controller's `start`, with all the steps and rounds that come of it. */
export class Run {
  readonly order = nextOrder();
  /** The springs it has named, through which a later update replaces it. */
  readonly springs = new Set<SpringValue<unknown>>();
  /** The endings of its scripts that are under way, outermost first. */
  readonly scripts = new Set<Ending>();
  readonly delays = new Delays();
  /** Resolves with the outcome, or rejects with a script's error. */
  settle?: (outcome: Outcome, failure?: { error: unknown }) => void;

  constructor(readonly isScript: boolean) {}

  /** Whether it has ended, or has lost a spring to a later update. */
  isOver = (): boolean => !this.settle || [...this.springs].some(({ order }) => order > this.order);

  end(outcome: Outcome, failure?: { error: unknown }): void {
    const { settle } = this;
    if (!settle) return failure && console.error(failure.error);
    this.settle = undefined;
    if (outcome !== 'finished') {
      for (const { delays } of [this, ...this.springs]) {
        delays.drop(outcome, (order) => order === this.order);
      }
      for (const finish of [...this.scripts].reverse()) finish(outcome, 0);
    }
    settle(outcome, failure);
  }
}
