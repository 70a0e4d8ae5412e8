import { toClock } from '../frame/clock.js';
import { attempt } from '../frame/loop.js';
import type { Playhead } from '../frame/playhead.js';
import { startTimer } from '../frame/timer.js';
import { checkAmount, checkFunction, checkKeyword, checkObject } from '../physics/check.js';
import { defined } from '../physics/settings.js';
import type { Config } from './config.js';
import type { ControllerOptions, KeyOf, Keys, Script, Update } from './controller-types.js';
import { derive } from './live-value.js';
import { createNext, playInTurn, type PlayStep } from './script.js';
import type { Stop } from './signal.js';
import { checkGoal, SpringValue, type Goal } from './spring-value.js';
import {
  checkShared,
  nextOrder,
  playRounds,
  resultOf,
  type Ending,
  type Outcome,
  type Result,
  type Round,
} from './update.js';

type Loose = Record<string, unknown>;
type LooseUpdate = ControllerOptions<Loose> & { to?: unknown };

/** One call of `start`, with all the steps and rounds that come of it. */
interface Run {
  order: number;
  /** The keys it has moved, by which a later update interrupts its script. */
  keys: Set<string>;
  isScript?: boolean;
  timer?: Playhead;
  end(outcome: Outcome): void;
  fail(error: unknown): void;
}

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
  #isPaused: boolean;
  #endMotion?: (outcome: Outcome) => void;

  constructor(
    initial: { [Key in keyof Values]: Goal<Values[Key]> },
    defaults: ControllerOptions<NoInfer<Values>> = {},
  ) {
    checkShared(checkObject('defaults', defaults));
    this.#defaults = defaults as ControllerOptions<Loose>;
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
    const stopped = this.#keysIn(keys);
    const runs = [...this.#runs].filter(
      (run) => !keys || (run.isScript && stopped.some((key) => run.keys.has(key))),
    );
    for (const key of stopped) this.#springs[key].stop(cancel);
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
    for (const key in this.springs) visit(this.springs[key] as never, key);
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

  #keysIn(keys?: Keys<Values>): string[] {
    const known = Object.keys(this.#springs);
    return keys ? [keys].flat().map((key) => checkKeyword('The key', key, known)) : known;
  }

  #setPaused(isPaused: boolean, keys?: Keys<Values>): this {
    for (const key of this.#keysIn(keys)) this.#springs[key][isPaused ? 'pause' : 'resume']();
    if (keys) return this;
    this.#isPaused = isPaused;
    for (const run of this.#runs) run.timer?.[isPaused ? 'pause' : 'play']();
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
      onStart: () => (this.#endMotion ??= this.#announce(this.#defaults)),
      onRest: ({ finished, cancelled }) =>
        this.#restIfIdle(finished ? 'finished' : cancelled ? 'cancelled' : 'stopped'),
    });
    spring.watch(() => this.#changes.notify());
    this.#springs[key] = spring;
    this.#changes.notify();
    return spring;
  }

  /** Reports a start and the changes after it, and gives the function that reports the rest. */
  #announce({ onStart, onChange, onRest }: LooseUpdate): (outcome: Outcome) => void {
    const values = (): Loose => this.get() as Loose;
    const stopReports = onChange && this.#changes.report(() => onChange({ value: values() }));
    attempt(onStart, { value: values() });
    return (outcome) => {
      stopReports?.();
      attempt(onRest, resultOf(values(), outcome));
    };
  }

  #restIfIdle(outcome: Outcome): void {
    const endMotion = this.#endMotion;
    if (!endMotion || !this.idle) return;
    this.#endMotion = undefined;
    endMotion(outcome);
  }

  #isReplaced(run: Run): boolean {
    return [...run.keys].some((key) => this.#springs[key].order > run.order);
  }

  #endReplacedScripts(): void {
    for (const run of this.#runs) if (run.isScript && this.#isReplaced(run)) run.end('stopped');
  }

  #start(update: LooseUpdate): Promise<Result<Values>> {
    let run!: Run;
    const promise = new Promise<Result<Values>>((resolve, reject) => {
      const close = (outcome: Outcome): void => {
        run.timer?.pause();
        if (this.#runs.delete(run)) this.#restIfIdle(outcome);
      };
      run = {
        order: nextOrder(),
        keys: new Set(),
        end: (outcome) => {
          resolve(resultOf(this.get(), outcome));
          close(outcome);
        },
        fail: (error) => {
          reject(error);
          close('stopped');
        },
      };
    });
    const { delay, loop, reset, reverse } = this.#defaults;
    const inherited = defined({ delay, loop, reset, reverse });
    const play = this.#prepare({ ...inherited, ...defined(checkObject('update', update)) }, run);
    this.#runs.add(run);
    play(0, run.end);
    this.#endReplacedScripts();
    return promise;
  }

  /** Checks an update whole, so that a bad one moves nothing, and gives the function to play it. */
  #prepare(update: LooseUpdate, run: Run): (lead: number, onEnd: Ending) => void {
    const { to, from, config, delay, immediate, cancel, pause, clock, ...rest } = update;
    const { reset, reverse, loop, onStart, onChange, onRest, ...inline } = rest;
    checkShared(update);
    const isScript = typeof to === 'function' || Array.isArray(to);
    const playRound = isScript
      ? this.#prepareScript(update, run)
      : this.#prepareGoals({ ...inline, ...checkObject('to', (to ?? {}) as Loose) }, update, run);

    return (lead, onEnd) => {
      let announceRest: ((outcome: Outcome) => void) | undefined;
      const onBegin = (): void => {
        announceRest ??= this.#announce(update);
      };
      if (cancel) this.stop(true, cancel === true ? undefined : (cancel as Keys<Values>));
      if (cancel === true) return onEnd('cancelled', 0);
      if (pause !== undefined)
        this.#setPaused(!!pause, pause === !!pause ? undefined : (pause as Keys<Values>));
      playRounds(
        loop,
        { order: run.order, lead },
        (round, onRoundEnd) => playRound(round, onRoundEnd, onBegin),
        (outcome, spare) => {
          announceRest?.(outcome);
          onEnd(outcome, spare);
        },
      );
    };
  }

  #prepareGoals(goals: Loose, update: LooseUpdate, run: Run) {
    const { from = {}, config, delay, immediate, cancel, reset, reverse, loop, clock } = update;
    const named = Object.keys(defined({ ...checkObject('from', from), ...defined(goals) }));
    const keys = named.length ? named : Object.keys(this.#springs);
    const plays = keys
      .filter((key) => !covers(cancel, key))
      .map((key) => {
        const goal = goals[key];
        if (goal !== undefined && goal !== null) checkGoal(key, goal);
        run.keys.add(key);
        return (this.#springs[key] ?? this.#add(key, from[key] ?? goal)).prepare(goal, {
          config: forKey(config, key) as Config,
          delay: forKey(delay, key),
          immediate: forKey(immediate, key),
          from: from[key],
          reset,
          reverse,
          loop,
          clock,
        });
      });

    return (round: Round, onEnd: Ending, onBegin: () => void): void => {
      let left = plays.length + 1;
      let worst: Outcome = cancel ? 'cancelled' : 'finished';
      let least = Infinity;
      const onKeyEnd: Ending = (outcome, spare) => {
        if (outcome !== 'finished' && worst !== 'cancelled') worst = outcome;
        least = Math.min(least, spare);
        if (!--left) onEnd(worst, least);
      };
      for (const play of plays) play(round, onKeyEnd, onBegin);
      onKeyEnd(plays.length || !round.again ? 'finished' : 'stopped', plays.length ? Infinity : 0);
    };
  }

  #prepareScript({ to, from, config, delay, immediate, clock }: LooseUpdate, run: Run) {
    const inherited = defined({ config, immediate, clock });
    const wait = checkAmount('delay', forKey(delay, '') ?? 0);
    const isOver = (): boolean => {
      if (this.#isReplaced(run)) run.end('stopped');
      return !this.#runs.has(run);
    };
    const playStep: PlayStep<unknown> = (step, lead, onEnd) => {
      const update = Array.isArray(step) ? { to: step } : checkObject('Each step', step as Loose);
      if (isOver()) onEnd('stopped', 0);
      else this.#prepare({ ...inherited, ...update }, run)(lead, onEnd);
    };
    const playListed: PlayStep<unknown> = (...step) => {
      try {
        playStep(...step);
      } catch (error) {
        run.fail(error);
      }
    };
    const jump = from && this.#prepareGoals(from, { immediate: true }, run);

    return (round: Round, onEnd: Ending, onBegin: () => void): void => {
      if (!run.isScript) for (const other of this.#runs) if (other.isScript) other.end('stopped');
      run.isScript = true;
      // However the run ends, this script's own listeners must hear of it, once.
      const { end } = run;
      let hasEnded = false;
      const finish: Ending = (outcome, spare) => {
        if (hasEnded) return;
        hasEnded = true;
        run.end = end;
        onEnd(outcome, spare);
      };
      run.end = (outcome) => {
        finish(outcome, 0);
        end(outcome);
      };

      const begin = (lead: number): void => {
        run.timer = undefined;
        if (isOver()) return finish('stopped', 0);
        onBegin();
        jump?.({ order: run.order, lead }, () => {}, onBegin);
        if (Array.isArray(to)) return playInTurn(to, playListed, lead, finish);
        const next = createNext(playStep, isOver, (outcome) => resultOf(this.get(), outcome));
        const stop = (cancel?: boolean, keys?: Keys<Values>): unknown => this.stop(cancel, keys);
        new Promise((resolve) => resolve((to as Script<Values>)(next, stop))).then(
          () => finish('finished', 0),
          (error) => {
            run.fail(error);
            finish('stopped', 0);
          },
        );
      };
      if (wait <= round.lead && !round.yields) return begin(round.lead - wait);
      const timerClock = toClock(clock ?? this.#defaults.clock);
      run.timer = startTimer(Math.max(wait - round.lead, Number.EPSILON), timerClock, begin);
      if (this.#isPaused) run.timer.pause();
    };
  }
}
