import { features } from '../../dom/feature-registry.js';
import { Timers } from '../../frame/timer.js';
import { numberSpace, type Coordinates } from '../../mixing/coordinates.js';
import { clockOf } from '../../runtime/clock-of.js';
import { curvesOf } from '../../runtime/curves.js';
import type { HostOf } from '../../runtime/host.js';
import { announceCommands } from '../../runtime/hosts.js';
import type { Path } from '../../values/path.js';
import { Mover } from '../../values/mover.js';
import type { Value } from '../../wiring/value-output.js';
import type { options } from './options.js';

export interface MotionEvents {
  onMove(): void;
  /** It has set off on a new path. */
  onPath(): void;
}

/** Without the feature, a spring is given only numbers to move between. */
const springSpace = (sample: Value): Coordinates<Value> =>
  features.cssValues?.spaceOf(sample) ?? numberSpace();

/** A spring's way to each goal that it is given: the delay, the path and the rest at its end. */
export class SpringMotion {
  readonly mover: Mover<Value>;
  readonly #host: HostOf<typeof options>;
  readonly #events: MotionEvents;
  readonly #delays = new Timers();
  readonly #onRest: (() => void)[] = [];

  constructor(host: HostOf<typeof options>, events: MotionEvents) {
    this.#host = host;
    this.#events = events;
    this.mover = new Mover<Value>(0, springSpace, {
      onMove: events.onMove,
      onArrive: () => this.rest(),
    });
  }

  /** It is moving, or waiting out a delay. */
  get isBusy(): boolean {
    return !!this.mover.path || !this.#delays.isEmpty;
  }

  /** Sets off for `goal` after the `delay`. */
  send(goal: Value, velocity?: number): void {
    const { options, isReduced } = this.#host;
    const staysPut = goal === this.mover.end && this.#delays.isEmpty && !velocity;
    if (!options.delay || isReduced || staysPut) this.go(goal, velocity);
    else
      this.#delays.start(options.delay, clockOf(this.#host), (spare) =>
        this.go(goal, velocity, spare),
      );
  }

  /** Sets off now, or as if it had `lead` ms ago. */
  go(goal: Value, velocity?: number, lead = 0): void {
    const { mover } = this;
    const host = this.#host;
    if (goal === mover.value && !mover.path && !velocity) return this.rest();
    if (host.isReduced) mover.jump(goal);
    else if (mover.go(goal, curvesOf(host), velocity)) {
      mover.playhead.time = lead;
      this.#events.onPath();
    }
    host.setMoving(true);
    if (!mover.path) this.rest();
  }

  /** The way that it would take, without setting off. */
  plan(from: Value, goal: Value, velocity: number): Path<Value> | undefined {
    const mover = new Mover(from, springSpace, { onMove() {}, onArrive() {} });
    mover.paused = true;
    mover.go(goal, curvesOf(this.#host), velocity);
    return mover.path;
  }

  jump(value: Value): void {
    this.#delays.cancel();
    this.mover.jump(value);
    this.#events.onMove();
    this.rest();
  }

  rest(): void {
    this.#host.setMoving(false);
    if (!this.isBusy) for (const resolve of this.#onRest.splice(0)) resolve();
  }

  nextRest(): Promise<void> {
    return new Promise((resolve) => this.#onRest.push(resolve));
  }

  setPaused(isPaused: boolean): void {
    this.mover.paused = isPaused;
    this.#delays.setPaused(isPaused);
    announceCommands();
  }

  followClock(): void {
    this.mover.playhead.moveTo(clockOf(this.#host));
    this.#delays.moveTo(clockOf(this.#host));
  }
}
