import { toClock } from '../frame/clock.js';
import { attempt, loop } from '../frame/loop.js';
import type { Playhead } from '../frame/playhead.js';
import { startTimer } from '../frame/timer.js';
import { checkAmount, checkObject, refuse } from '../physics/check.js';
import { defined } from '../physics/settings.js';
import {
  isSamePhysics,
  physicsOf,
  type Config,
  type MotionConfig,
  type Physics,
} from './config.js';
import { LiveValue } from './live-value.js';
import { Mover } from './mover.js';
import { isSame, Signal, type Readable, type Stop } from './signal.js';
import { checkMixable } from './space.js';
import {
  checkShared,
  nextOrder,
  playRounds,
  resultOf,
  type Ending,
  type Outcome,
  type Result,
  type Round,
  type SharedOptions,
} from './update.js';

/** A value to go to, or another value to follow. */
export type Goal<T> = T | Readable<T>;

/** Settings may also stand here directly, in place of `config`. */
export interface SpringValueOptions<T> extends SharedOptions<T>, MotionConfig {
  config?: Config;
  /** Jumps there first. */
  from?: T;
  /** In ms. */
  delay?: number;
  /** Jumps to the goal. */
  immediate?: boolean;
  cancel?: boolean;
  pause?: boolean;
}

const copyOf = <T>(value: T): T => (Array.isArray(value) ? ([...value] as T) : value);
const valueOf = <T>(goal: Goal<T>): T => copyOf(goal instanceof Signal ? goal.get() : (goal as T));

export function checkGoal<T>(name: string, goal: Goal<T>): Goal<T> {
  checkMixable(name, valueOf(goal));
  return copyOf(goal);
}

/** The settings among some options, if they hold any. */
function configIn<T>(options: SpringValueOptions<T>): Config | undefined {
  const { config, from, delay, immediate, cancel, pause, ...rest } = options;
  const { reset, reverse, loop, clock, onStart, onChange, onRest, ...settings } = rest;
  return config ?? (Object.keys(settings).length ? settings : undefined);
}

/** A number, string or array that moves by physics, and keeps its velocity when sent elsewhere. */
export class SpringValue<T = number> extends LiveValue<T> {
  /** @internal The order of the last update that began, or of the last stop. */
  order = 0;
  readonly #mover: Mover<T>;
  readonly #defaults: SpringValueOptions<T>;
  #physics: Physics;
  #goal: Goal<T>;
  #from: Goal<T>;
  #isImmediate: boolean;
  #isMoving = false;
  #unfollow?: Stop;
  #unsubscribeDefault?: Stop;
  #endings: Ending[] = [];
  #delayed?: Map<Playhead, Ending>;

  constructor(initial: Goal<T>, defaults: SpringValueOptions<T> = {}) {
    super();
    checkShared(checkObject('defaults', defaults));
    this.#goal = checkGoal('The initial value', initial);
    this.#from = defaults.from ?? valueOf(initial);
    this.#defaults = defaults;
    this.#physics = physicsOf(configIn(defaults));
    this.#isImmediate = !!defaults.immediate;
    this.#mover = new Mover(valueOf(initial), {
      onMove: () => this.notify(),
      onArrive: (spare) => this.#rest('finished', spare),
    });
    this.#mover.playhead.clock = toClock(defaults.clock);
    if (defaults.pause) this.pause();
    this.#aim(this.#goal);
  }

  /** Where it is going: for a value that it follows, that value's present state. */
  get goal(): T {
    return valueOf(this.#goal);
  }

  /** In units per second: an array for an array, and for a string that of its first number. */
  get velocity(): T extends readonly unknown[] ? number[] : number {
    const { velocity, end } = this.#mover;
    const speeds = Array.isArray(end) ? end.map((_, index) => velocity[index] ?? 0) : velocity[0];
    return (speeds ?? 0) as never;
  }

  /** No motion is under way, paused, or waiting for its delay. */
  get idle(): boolean {
    return !this.#mover.path && !this.#delayed?.size;
  }

  get(): T {
    return copyOf(this.#mover.value);
  }

  /** Stops, and jumps to `value`. */
  set(value: T): this {
    this.#halt(checkGoal('The value', value) as T, 'stopped');
    return this;
  }

  start(to?: Goal<T> | null, options: SpringValueOptions<T> = {}): Promise<Result<T>> {
    const { onStart, onChange, onRest } = checkObject('options', options);
    checkShared(options);
    const play = this.prepare(to, options);
    return new Promise((resolve) => {
      let hasBegun = false;
      let unsubscribe: Stop | undefined;
      const onBegin = (): void => {
        if (hasBegun) return;
        hasBegun = true;
        unsubscribe = onChange && this.report((value) => onChange({ value }));
        attempt(onStart, { value: this.get() });
      };
      playRounds(
        options.loop ?? this.#defaults.loop,
        { order: nextOrder(), lead: 0 },
        (round, onEnd) => play(round, onEnd, onBegin),
        (outcome) => {
          const result = resultOf(this.get(), outcome);
          unsubscribe?.();
          if (hasBegun) attempt(onRest, result);
          resolve(result);
        },
      );
    });
  }

  /** Stays where it is, and drops delayed updates. */
  stop(cancel = false): this {
    this.#halt(this.get(), cancel ? 'cancelled' : 'stopped');
    return this;
  }

  /** Jumps to its goal. */
  finish(): this {
    this.#halt(this.#mover.end, 'finished');
    return this;
  }

  pause(): this {
    this.#mover.paused = true;
    this.#delayed?.forEach((_, timer) => timer.pause());
    return this;
  }

  resume(): this {
    this.#mover.paused = false;
    this.#delayed?.forEach((_, timer) => timer.play());
    return this;
  }

  /** @internal Checks an update, and gives the function that plays one round of it. */
  prepare(
    to: Goal<T> | null | undefined,
    given: SpringValueOptions<T>,
  ): (round: Round, onEnd: Ending, onBegin: () => void) => void {
    const { from, pause } = given;
    const options = { ...this.#defaults, ...defined(given) };
    const config = configIn(given);
    const keepsPhysics = (to ?? config) === undefined;
    const physics = keepsPhysics ? undefined : physicsOf(config, configIn(this.#defaults));
    const delay = checkAmount('delay', options.delay ?? 0);
    const clock = toClock(options.clock);
    if (to === null && !physics?.isFree && !options.cancel) {
      refuse('to', to, 'a value, unless the config is a decay or a slide');
    }
    const goal = to === null || to === undefined ? undefined : checkGoal('to', to);
    if (from !== undefined) checkGoal('from', from);

    const begin = ({ order, lead, again }: Round, onEnd: Ending, onBegin: () => void): void => {
      if (order < this.order) return onEnd('stopped', 0);
      this.order = order;
      if (!again) this.#from = from ?? (options.loop && !options.reset ? this.get() : this.#from);
      let next = (again ? undefined : goal) ?? this.#goal;
      if (again ? again === 'reverse' : options.reverse) [this.#from, next] = [next, this.#from];
      const jumps = again ? again === 'reset' : options.reset || from !== undefined;
      if (!keepsPhysics || jumps) this.#mover.playhead.clock = clock;
      this.#begin(next, physics ?? this.#physics, jumps, !!options.immediate, lead, onEnd, onBegin);
    };

    return (round, onEnd, onBegin) => {
      if (options.cancel) {
        this.stop(true);
        return onEnd('cancelled', 0);
      }
      if (pause !== undefined && !round.again) this[pause ? 'pause' : 'resume']();
      const wait = loop.skipAnimations ? 0 : delay - round.lead;
      if (wait <= 0 && !round.yields) return begin({ ...round, lead: -wait }, onEnd, onBegin);
      const timer = startTimer(Math.max(wait, Number.EPSILON), clock, (lead) => {
        this.#delayed!.delete(timer);
        begin({ ...round, lead }, onEnd, onBegin);
      });
      if (this.#mover.paused) timer.pause();
      (this.#delayed ??= new Map()).set(timer, onEnd);
    };
  }

  #begin(
    goal: Goal<T>,
    physics: Physics,
    jumps: boolean,
    isImmediate: boolean,
    lead: number,
    onEnd: Ending,
    onBegin: () => void,
  ): void {
    const { order } = this;
    const isUnchanged =
      !jumps && !isImmediate && isSame(goal, this.#goal) && isSamePhysics(physics, this.#physics);
    const continues = isUnchanged && this.#mover.path;
    if (!continues) this.#settle('stopped', 0);
    // Any listener may start a later update, which then wins.
    if (order < this.order) return onEnd('stopped', 0);
    this.#endings.push(onEnd);
    if (jumps) this.#mover.jump(valueOf(this.#from));
    this.#wake();
    onBegin();
    if (continues || order < this.order) return;
    this.#physics = physics;
    this.#isImmediate = isImmediate;
    this.#aim(physics.isFree ? this.get() : goal);
    this.#travel(lead, physics.config.velocity);
  }

  #aim(goal: Goal<T>): void {
    this.#unfollow?.();
    this.#goal = goal;
    this.#unfollow = goal instanceof Signal ? goal.watch(() => this.#follow()) : undefined;
  }

  #follow(): void {
    if (isSame(this.goal, this.#mover.end)) return;
    this.#wake();
    this.#travel(0);
  }

  #travel(lead: number, velocity?: MotionConfig['velocity']): void {
    const mover = this.#mover;
    const { isFree, makeCurve } = this.#physics;
    if (this.#isImmediate) mover.jump(this.goal);
    else if (mover.go(isFree ? undefined : this.goal, makeCurve, velocity)) {
      mover.playhead.time = lead;
    }
    if (isFree) this.#goal = mover.end;
    if (!mover.path) this.#rest('finished', lead);
  }

  #wake(): void {
    if (this.#isMoving) return;
    const { onStart, onChange } = this.#defaults;
    this.#isMoving = true;
    this.#unsubscribeDefault = onChange && this.report((value) => onChange({ value }));
    attempt(onStart, { value: this.get() });
  }

  #settle(outcome: Outcome, spare: number): void {
    for (const onEnd of this.#endings.splice(0)) onEnd(outcome, spare);
  }

  #rest(outcome: Outcome, spare: number): void {
    const endings = this.#endings.splice(0);
    if (this.#isMoving) {
      this.#isMoving = false;
      this.#unsubscribeDefault?.();
      attempt(this.#defaults.onRest, resultOf(this.get(), outcome));
    }
    for (const onEnd of endings) onEnd(outcome, spare);
  }

  #halt(value: T, outcome: Outcome): void {
    const delayed = [...(this.#delayed ?? [])];
    this.#delayed = undefined;
    for (const [timer] of delayed) timer.pause();
    this.order = nextOrder();
    this.#aim(value);
    this.#mover.jump(value);
    this.#rest(outcome, 0);
    for (const [, onEnd] of delayed) onEnd(outcome === 'cancelled' ? outcome : 'stopped', 0);
  }
}
