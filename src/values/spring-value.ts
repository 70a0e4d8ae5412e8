import { checkObject, refuse } from '../checks/check.js';
import { checkAmount } from '../checks/numbers.js';
import { toClock } from '../frame/clock.js';
import { checkMixable, spaceOf } from '../mixing/space.js';
import { defined } from '../physics/settings.js';
import {
  isSamePhysics,
  physicsOf,
  refine,
  type Config,
  type MotionConfig,
  type Physics,
} from './config.js';
import { Delays } from './delays.js';
import { LiveValue } from './live-value.js';
import { Mover } from './mover.js';
import { Reporter } from './reporter.js';
import { isSame, Signal, type Readable, type Stop } from './signal.js';
import {
  checkShared,
  nextOrder,
  playRounds,
  resultOf,
  type Ending,
  type Outcome,
  type PlayRound,
  type Result,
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
  /** @internal Hears of every arrival and stop, even one that only drops a delayed update. */
  onEnd?: (outcome: Outcome) => void;
  /** @internal */
  readonly delays = new Delays();
  readonly #mover: Mover<T>;
  readonly #reporter: Reporter<T>;
  readonly #defaults: SpringValueOptions<T>;
  readonly #defaultPhysics: Physics;
  #physics: Physics;
  #goal: Goal<T>;
  #from: Goal<T>;
  #isImmediate: boolean;
  #unfollow?: Stop;
  #endings: Ending[] = [];

  constructor(initial: Goal<T>, defaults: SpringValueOptions<T> = {}) {
    super();
    checkShared(checkObject('defaults', defaults));
    this.#goal = checkGoal('The initial value', initial);
    this.#from = checkGoal('from', defaults.from ?? valueOf(initial));
    this.#reporter = new Reporter(defaults, this, this);
    this.#defaults = defaults;
    this.#physics = this.#defaultPhysics = physicsOf(configIn(defaults));
    this.#isImmediate = !!defaults.immediate;
    this.#mover = new Mover(valueOf(initial), spaceOf, {
      onMove: () => (this.isWatched ? this.notify() : this.#mover.hush()),
      onArrive: (spare) => this.#rest('finished', spare),
    });
    this.#mover.playhead.clock = toClock(defaults.clock);
    this.onDemand = () => this.#mover.playhead.retime();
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
    return (speeds ?? 0) as this['velocity'];
  }

  /** No motion is under way, paused, or waiting for its delay. */
  get idle(): boolean {
    return !this.#mover.path && this.delays.isEmpty;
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
    checkShared(checkObject('options', options));
    const play = this.prepare(to, options);
    const reporter = new Reporter(options, this, this);
    const order = nextOrder();
    return new Promise((resolve) =>
      playRounds(
        options.loop ?? this.#defaults.loop,
        { order, lead: 0 },
        (round, onEnd) => play(round, onEnd, () => reporter.start()),
        (outcome) => {
          resolve(resultOf(this.get(), outcome));
          reporter.rest(outcome);
        },
        () => order < this.order,
      ),
    );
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
    this.delays.setPaused(true);
    return this;
  }

  resume(): this {
    this.#mover.paused = false;
    this.delays.setPaused(false);
    return this;
  }

  /** @internal Checks an update, and gives the function that plays one round of it. */
  prepare(to: Goal<T> | null | undefined, given: SpringValueOptions<T>): PlayRound {
    const { from, pause } = given;
    const options = { ...this.#defaults, ...defined(given) };
    const config = configIn(given);
    const keepsPhysics = to === undefined && config === undefined;
    const physics = keepsPhysics ? undefined : refine(this.#defaultPhysics, config);
    const delay = checkAmount('delay', options.delay ?? 0);
    const clock = toClock(options.clock);
    if (to === null && !physics?.isFree && !options.cancel) {
      refuse('to', to, 'a value, unless the config is a decay or a slide');
    }
    const goal = to === null || to === undefined ? undefined : checkGoal('to', to);
    if (from !== undefined) checkGoal('from', from);

    const isKick = (config as MotionConfig | undefined)?.velocity !== undefined;

    const begin: PlayRound = ({ order, lead, again }, onEnd, onBegin) => {
      const isLate = (): boolean => order < this.order;
      if (isLate()) return onEnd('stopped', 0);
      const jumps = again ? again === 'reset' : options.reset || from !== undefined;
      const turns = again ? again === 'reverse' : options.reverse;
      // An update that asks for nothing new, such as a pause, joins what is under way.
      const joins = keepsPhysics && !(jumps || turns || given.immediate);
      if (!joins) {
        this.order = order;
        if (!again) this.#from = from ?? (options.loop && !jumps ? this.get() : this.#from);
        if (!keepsPhysics || jumps) this.#mover.playhead.moveTo(clock);
      }
      let next = (again ? undefined : goal) ?? this.#goal;
      if (turns) [this.#from, next] = [next, this.#from];
      const nextPhysics = physics ?? this.#physics;
      const continues = joins
        ? this.#mover.path || this.#endings.length
        : this.#mover.path &&
          !(jumps || isKick || options.immediate) &&
          isSame(next, this.#goal) &&
          isSamePhysics(nextPhysics, this.#physics);

      // From here on any listener may start a later update, which then wins.
      if (!continues) for (const onOldEnd of this.#endings.splice(0)) onOldEnd('stopped', 0);
      if (isLate()) return onEnd('stopped', 0);
      this.#endings.push(onEnd);
      if (jumps) this.#mover.jump(valueOf(this.#from));
      if (!isLate()) this.#reporter.start();
      if (!isLate()) onBegin();
      this.#dropDelayed('stopped');
      if (continues || isLate()) return;
      this.#physics = nextPhysics;
      this.#isImmediate = !!options.immediate;
      this.#mover.rewind(lead);
      this.#aim(nextPhysics.isFree ? this.get() : next);
      this.#travel(lead, (jumps ? nextPhysics : physics)?.config.velocity);
    };

    return (round, onEnd, onBegin) => {
      if (options.cancel) {
        this.stop(true);
        return onEnd('cancelled', 0);
      }
      if (pause !== undefined && !round.again) this[pause ? 'pause' : 'resume']();
      const onDue = (lead: number): void => begin({ ...round, lead }, onEnd, onBegin);
      this.delays.add(delay, clock, round, onDue, onEnd);
    };
  }

  #aim(goal: Goal<T>): void {
    this.#unfollow?.();
    this.#goal = goal;
    this.#unfollow = goal instanceof Signal ? goal.watch(() => this.#follow()) : undefined;
  }

  #follow(): void {
    if (isSame(this.goal, this.#mover.end)) return;
    this.#reporter.start();
    this.#travel(0);
  }

  #travel(lead: number, velocity?: MotionConfig['velocity']): void {
    const mover = this.#mover;
    const { isFree, makeCurve } = this.#physics;
    try {
      if (this.#isImmediate) mover.jump(this.goal);
      else if (mover.go(isFree ? undefined : this.goal, makeCurve, velocity)) {
        mover.playhead.time = lead;
      }
    } catch (error) {
      // The author's `easing` or `modifyTarget` has failed.
      console.error(error);
      return void this.stop();
    }
    if (isFree) this.#goal = mover.end;
    if (!mover.path) this.#rest('finished', lead);
  }

  #rest(outcome: Outcome, spare: number): void {
    const endings = this.#endings.splice(0);
    this.#reporter.rest(outcome);
    for (const onEnd of endings) onEnd(outcome, spare);
    this.onEnd?.(outcome);
  }

  #dropDelayed(outcome: Outcome): void {
    this.delays.drop(outcome, (order) => order < this.order);
  }

  #halt(value: T, outcome: Outcome): void {
    this.order = nextOrder();
    const { order } = this;
    this.#aim(value);
    this.#mover.jump(value);
    this.#dropDelayed(outcome);
    if (order === this.order) this.#rest(outcome, 0);
  }
}
