import { checkFunction, checkKeyword, checkObject } from '../checks/check.js';
import { checkAmount } from '../checks/numbers.js';
import { toClock } from '../frame/clock.js';
import { defined } from '../physics/settings.js';
import type { Config } from '../values/config.js';
import { derive } from '../values/live-value.js';
import { Reporter } from '../values/reporter.js';
import type { Stop } from '../values/signal.js';
import { checkGoal, SpringValue, type Goal } from '../values/spring-value.js';
import {
  checkShared,
  nextOrder,
  playRounds,
  playTogether,
  resultOf,
  type Ending,
  type Outcome,
  type PlayRound,
  type Result,
} from '../values/update.js';
import type { ControllerOptions, KeyOf, Keys, Update } from './controller-types.js';
import { Run } from './run.js';
import { playScript, type Stage } from './script.js';

type Loose = Record<string, unknown>;
type LooseUpdate = ControllerOptions<Loose> & { to?: unknown };

const isScript = (to: unknown): boolean => typeof to === 'function' || Array.isArray(to);

const forKey = <T>(option: T | ((key: string) => T), key: string): T =>
  typeof option === 'function' ? (option as (key: string) => T)(key) : option;

const covers = (keys: boolean | Keys<Loose> | undefined, key: string): boolean =>
  keys === true || [keys].flat().includes(key);

/** A set of named values that move together. */
export class Controller<Values extends object = Record<string, number>> {
  readonly springs = {} as { readonly [Key in keyof Values]: SpringValue<Values[Key]> };
  /** The updates that `start()` will run. */
  queue: Update<Values>[] = [];
  readonly #springs = this.springs as Record<string, SpringValue<unknown>>;
  readonly #defaults: ControllerOptions<Loose>;
  readonly #runs = new Set<Run>();
  /** Notifies when any spring does, even one added later. */
  readonly #changes = derive([], () => Object.values(this.get()));
  readonly #reporter: Reporter<Values>;
  #isPaused: boolean;
  /** The order of the latest script, which replaces all those before it. */
  #lastScript = 0;

  constructor(
    initial: { [Key in keyof Values]: Goal<Values[Key]> },
    defaults: ControllerOptions<NoInfer<Values>> = {},
  ) {
    checkShared(checkObject('defaults', defaults));
    this.#defaults = defaults as ControllerOptions<Loose>;
    this.#reporter = new Reporter(defaults, this, this.#changes);
    this.#isPaused = defaults.pause === true;
    for (const [key, value] of Object.entries(checkObject('The initial values', initial))) {
      this.#add(key, value);
    }
  }

  get idle(): boolean {
    return !this.#runs.size && Object.values(this.#springs).every((spring) => spring.idle);
  }

  get(): Values {
    const entries = Object.entries(this.#springs).map(([key, spring]) => [key, spring.get()]);
    return Object.fromEntries(entries);
  }

  /** Stops these keys, and jumps them to the values. */
  set(values: Partial<Values>): this {
    for (const [key, value] of Object.entries(defined(checkObject('values', values)))) {
      (this.#springs[key] ?? this.#add(key, value)).set(value);
    }
    this.#endReplacedScripts();
    return this;
  }

  /** Queues an update for the next `start()`. */
  update(update: Update<Values>): this {
    this.queue.push(checkObject('update', update));
    return this;
  }

  /** Runs an update or, with none, all those in the queue at once. */
  start(update?: Update<Values>): Promise<Result<Values>> {
    if (update !== undefined) return this.#start(update as LooseUpdate);
    const runs = this.queue.splice(0).map((queued) => this.#start(queued as LooseUpdate));
    return Promise.all(runs).then((results) => ({
      value: this.get(),
      finished: results.every((result) => result.finished),
      cancelled: results.some((result) => result.cancelled),
    }));
  }

  stop(cancel = false, keys?: Keys<Values>): this {
    const order = nextOrder();
    const springs = this.#springsOf(keys);
    const runs = [...this.#runs].filter(
      (run) => !keys || (run.isScript && springs.some((spring) => run.springs.has(spring))),
    );
    // What a listener starts on hearing of the stop is left to run.
    for (const spring of springs) if (spring.order < order) spring.stop(cancel);
    for (const run of runs) run.end(cancel ? 'cancelled' : 'stopped');
    return this;
  }

  pause(keys?: Keys<Values>): this {
    return this.#setPaused(true, keys);
  }

  resume(keys?: Keys<Values>): this {
    return this.#setPaused(false, keys);
  }

  each(visit: (spring: SpringValue<Values[keyof Values]>, key: KeyOf<Values>) => void): void {
    checkFunction('fn', visit);
    for (const key in this.springs) visit(this.springs[key as keyof Values], key);
  }

  /** Reports changes, at most once a frame. Returns the function that unsubscribes. */
  subscribe(listener: (values: Values) => void): Stop {
    checkFunction('The listener', listener);
    return this.#changes.subscribe(() => listener(this.get()));
  }

  /** @internal */
  watch(watcher: () => void): Stop {
    return this.#changes.watch(watcher);
  }

  /** The springs of these keys; with anything but keys, all of them. */
  #springsOf(keys?: boolean | Keys<Loose>): SpringValue<unknown>[] {
    if (!keys || keys === true) return Object.values(this.#springs);
    const known = Object.keys(this.#springs);
    return [keys].flat().map((key) => this.#springs[checkKeyword('The key', key, known)]);
  }

  #setPaused(isPaused: boolean, keys?: boolean | Keys<Loose>): this {
    for (const spring of this.#springsOf(keys)) spring[isPaused ? 'pause' : 'resume']();
    if (keys && keys !== true) return this;
    this.#isPaused = isPaused;
    for (const run of this.#runs) run.delays.setPaused(isPaused);
    return this;
  }

  #add(key: string, initial: unknown): SpringValue<unknown> {
    const { config, immediate, clock, from, pause } = this.#defaults;
    const spring = new SpringValue(checkGoal(key, initial), {
      config: forKey(config, key),
      immediate: forKey(immediate, key),
      from: from?.[key],
      pause: this.#isPaused || covers(pause, key),
      clock,
      onStart: () => this.#reporter.start(),
    });
    spring.onEnd = (outcome) => this.#restIfIdle(outcome);
    spring.watch(() => this.#changes.notify());
    this.#springs[key] = spring;
    this.#changes.notify();
    return spring;
  }

  #restIfIdle(outcome: Outcome): void {
    if (this.idle) this.#reporter.rest(outcome);
  }

  #endReplacedScripts(): void {
    for (const run of this.#runs) {
      if (run.isScript && (run.order < this.#lastScript || run.isOver())) run.end('stopped');
    }
  }

  #start(update: LooseUpdate): Promise<Result<Values>> {
    const { delay, loop, reset, reverse } = this.#defaults;
    const run = new Run(isScript(checkObject('update', update).to));
    const play = this.#prepare({ delay, loop, reset, reverse, ...defined(update) }, run);
    return new Promise((resolve, reject) => {
      run.settle = (outcome, failure) => {
        if (failure) reject(failure.error);
        else resolve(resultOf(this.get(), outcome));
        this.#runs.delete(run);
        this.#restIfIdle(outcome);
      };
      run.delays.setPaused(this.#isPaused);
      this.#runs.add(run);
      if (run.isScript) this.#lastScript = run.order;
      play(0, (outcome) => run.end(outcome));
      this.#endReplacedScripts();
    });
  }

  /** Checks an update whole, so that a bad one moves nothing, and gives the function to play it. */
  #prepare(update: LooseUpdate, run: Run): (lead: number, onEnd: Ending) => void {
    const { to, from, config, delay, immediate, cancel, pause, clock, ...rest } = update;
    const { reset, reverse, loop, onStart, onChange, onRest, ...inline } = rest;
    checkShared(update);
    const playRound = isScript(to)
      ? this.#prepareScript(update, run)
      : this.#prepareGoals({ ...inline, ...checkObject('to', (to ?? {}) as Loose) }, update, run);
    for (const keys of [cancel, pause]) this.#springsOf(keys);

    return (lead, onEnd) => {
      const reporter = new Reporter(update, this as Controller<Loose>, this.#changes);
      if (cancel) this.stop(true, cancel === true ? undefined : (cancel as Keys<Values>));
      if (cancel === true) return onEnd('cancelled', 0);
      if (pause !== undefined) this.#setPaused(!!pause, pause);
      playRounds(
        loop,
        { order: run.order, lead },
        (round, onRoundEnd) => playRound(round, onRoundEnd, () => reporter.start()),
        (outcome, spare) => {
          reporter.rest(outcome);
          onEnd(outcome, spare);
        },
        run.isOver,
      );
    };
  }

  #prepareGoals(goals: Loose, update: LooseUpdate, run: Run): PlayRound {
    const { from = {}, config, delay, immediate, cancel, reset, reverse, loop, clock } = update;
    const named = Object.keys({ ...defined(checkObject('from', from)), ...defined(goals) });
    const plays = (named.length ? named : Object.keys(this.#springs)).map((key): PlayRound => {
      if (covers(cancel, key)) return (_, onEnd) => onEnd('cancelled', 0);
      const goal = goals[key];
      if (goal !== undefined && goal !== null) checkGoal(key, goal);
      const spring = this.#springs[key] ?? this.#add(key, from[key] ?? goal);
      const play = spring.prepare(goal, {
        config: forKey(config, key) as Config,
        delay: forKey(delay, key),
        immediate: forKey(immediate, key),
        from: from[key],
        reset,
        reverse,
        loop,
        clock,
      });
      run.springs.add(spring);
      return play;
    });
    return playTogether(plays);
  }

  #prepareScript(update: LooseUpdate, run: Run): PlayRound {
    const { to, from, config, delay, immediate, reset, clock } = update;
    const wait = checkAmount('delay', forKey(delay, '') ?? 0);
    const waitClock = toClock(clock ?? this.#defaults.clock);
    const jump =
      (from || reset) && this.#prepareGoals(from ?? {}, { from, reset, immediate: !!from }, run);
    const stage: Stage = {
      play: (step, lead, onEnd) => {
        const given = Array.isArray(step) ? { to: step } : checkObject('Each step', step as Loose);
        this.#prepare({ config, immediate, clock, ...defined(given) }, run)(lead, onEnd);
      },
      answer: (outcome) => resultOf(this.get(), outcome),
      stop: this.stop.bind(this),
    };

    return (round, onEnd, onBegin) => {
      const begin = (lead: number): void => {
        if (run.isOver()) return onEnd('stopped', 0);
        onBegin();
        if (jump) jump({ order: run.order, lead }, () => {}, onBegin);
        playScript(to, run, stage, lead, onEnd);
      };
      run.delays.add(wait, waitClock, round, begin, onEnd);
    };
  }
}
