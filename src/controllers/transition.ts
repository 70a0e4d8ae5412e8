import { checkArray, checkFunction, checkObject, refuse } from '../checks/check.js';
import { checkAmount } from '../checks/numbers.js';
import { toClock, type Clock } from '../frame/clock.js';
import { attempt, cancelFrame, frame } from '../frame/loop.js';
import type { Playhead } from '../frame/playhead.js';
import { startTimer } from '../frame/timer.js';
import type { Stop } from '../values/signal.js';
import type { ControllerOptions, Update } from './controller-types.js';
import { Controller } from './controller.js';

export type Phase = 'enter' | 'update' | 'leave';
type PerItem<Item, T> = T | ((item: Item, index: number) => T);
type PhaseUpdate<Item, Values> = PerItem<Item, Update<Values> | readonly Update<Values>[]>;

export interface TransitionOptions<Item, Values> {
  /** What tells items apart. By default, the item itself. */
  key?: (item: Item) => unknown;
  /** The values an item enters from. */
  from?: PerItem<Item, Values>;
  /** Takes the place of `from` for the first items; with `null` they appear at once. */
  initial?: PerItem<Item, NoInfer<Values>> | null;
  enter?: PhaseUpdate<Item, NoInfer<Values>>;
  /** For the items that stay. */
  update?: PhaseUpdate<Item, NoInfer<Values>>;
  leave?: PhaseUpdate<Item, NoInfer<Values>>;
  config?: ControllerOptions<NoInfer<Values>>['config'];
  /** In ms. */
  delay?: number;
  /** The ms between one item's start and the next one's. */
  trail?: number;
  sort?: (first: Item, second: Item) => number;
  /** Keeps leavers this many ms more, or for good if `false`. */
  expires?: number | boolean;
  /** Withholds entrants until the leavers have ended. */
  wait?: boolean;
  clock?: Clock | string;
}

export interface TransitionEntry<Item, Values extends object> {
  item: Item;
  key: unknown;
  phase: Phase;
  controller: Controller<Values>;
}

const forItem = <Item, T>(option: PerItem<Item, T>, item: Item, index: number): T =>
  typeof option === 'function' ? (option as (item: Item, index: number) => T)(item, index) : option;

/** Keeps a controller for each item of a changing list, for as long as it takes to leave. */
export class Transition<Item, Values extends object = Record<string, number>> {
  entries: readonly TransitionEntry<Item, Values>[] = [];
  readonly #options: TransitionOptions<Item, Values>;
  readonly #listeners = new Set<(entries: this['entries']) => void>();
  /** The motion of each leaver that has not ended. */
  readonly #leaving = new Map<object, unknown>();
  readonly #expiring = new Map<object, Playhead>();
  #items?: readonly Item[];
  #isWithholding = false;

  constructor(options: TransitionOptions<Item, Values>) {
    const { key, sort, delay = 0, trail = 0, expires = 0 } = checkObject('options', options);
    if (key) checkFunction('key', key);
    if (sort) checkFunction('sort', sort);
    checkAmount('delay', delay);
    checkAmount('trail', trail);
    if (typeof expires !== 'boolean') checkAmount('expires', expires);
    this.#options = options;
  }

  /** With `reset`, every item starts afresh. */
  set(items: readonly Item[], { reset = false } = {}): void {
    const keys = checkArray('items', items).map((item) => this.#keyOf(item));
    if (new Set(keys).size < keys.length) refuse('key', keys, 'different for every item');
    if (reset) for (const entry of this.entries) this.#drop(entry);
    const isFirst = reset || !this.#items;
    this.#items = [...items];
    this.#reconcile(isFirst, true);
  }

  /** Reports changes of the entries and of their values, at most once a frame. */
  subscribe(listener: (entries: this['entries']) => void): Stop {
    this.#listeners.add(checkFunction('The listener', listener));
    return () => {
      this.#listeners.delete(listener);
      if (!this.#listeners.size) cancelFrame(this.#report);
    };
  }

  readonly #report = (): void => {
    for (const listener of this.#listeners) attempt(listener, this.entries);
  };

  readonly #changed = (): void => {
    if (this.#listeners.size) frame.preRender(this.#report, false, true);
  };

  #keyOf(item: Item): unknown {
    return this.#options.key ? this.#options.key(item) : item;
  }

  #reconcile(isFirst: boolean, updatesStayers: boolean): void {
    const {
      initial,
      from,
      update,
      config,
      clock,
      sort,
      wait,
      delay = 0,
      trail = 0,
    } = this.#options;
    const before = this.entries;
    const known = new Map(before.map((entry) => [entry.key, entry]));
    const wanted = new Map(this.#items!.map((item) => [this.#keyOf(item), item]));
    const phases = new Map<object, Phase>();
    const leavers = before.filter(({ key }) => !wanted.has(key));
    for (const entry of leavers) if (entry.phase !== 'leave') phases.set(entry, 'leave');
    this.#isWithholding =
      !!wait && leavers.some((entry) => phases.has(entry) || this.#leaving.has(entry));

    const entries: TransitionEntry<Item, Values>[] = [];
    for (const [key, item] of wanted) {
      let entry = known.get(key);
      if (entry) {
        entry.item = item;
        if (entry.phase === 'leave') phases.set(entry, 'enter');
        else if (update && updatesStayers) phases.set(entry, 'update');
      } else if (this.#isWithholding) {
        continue;
      } else {
        const values = forItem((isFirst && initial) || from, item, entries.length) ?? {};
        const controller = new Controller<Values>(values as Values, { config, clock });
        controller.watch(this.#changed);
        phases.set((entry = { item, key, phase: 'enter', controller }), 'enter');
      }
      entries.push(entry);
    }
    for (const leaver of leavers) {
      entries.splice(entries.indexOf(before[before.indexOf(leaver) - 1]) + 1, 0, leaver);
    }
    if (sort) entries.sort((first, second) => sort(first.item, second.item));

    this.entries = entries;
    let started = 0;
    entries.forEach((entry, index) => {
      const phase = phases.get(entry);
      const immediate = isFirst && initial === null;
      if (phase)
        this.#play(entry, phase, index, immediate ? 0 : delay + trail * started++, immediate);
    });
    if (started || entries.some((entry, index) => entry !== before[index])) this.#changed();
  }

  #play(
    entry: TransitionEntry<Item, Values>,
    phase: Phase,
    index: number,
    wait: number,
    immediate: boolean,
  ): void {
    const given = forItem(this.#options[phase], entry.item, index) ?? {};
    const update = (
      typeof given === 'function' || Array.isArray(given) ? { to: given } : given
    ) as Update<Values>;
    const { delay = 0 } = update;
    entry.phase = phase;
    this.#forget(entry);
    const motion = {};
    const ended = entry.controller.start({
      ...update,
      ...(immediate && { immediate }),
      delay: typeof delay === 'function' ? (key) => wait + (delay(key) ?? 0) : wait + delay,
      // Within the frame, where the promise would come only after it.
      onRest: (result) => {
        this.#left(entry, motion);
        update.onRest?.(result);
      },
    } as Update<Values>);
    if (phase !== 'leave') return;
    this.#leaving.set(entry, motion);
    void ended.finally(() => this.#left(entry, motion));
  }

  #left(entry: TransitionEntry<Item, Values>, motion: unknown): void {
    if (this.#leaving.get(entry) !== motion) return;
    const { expires = 0, clock } = this.#options;
    this.#leaving.delete(entry);
    if (expires === true || expires === 0) this.#drop(entry);
    else if (expires)
      this.#expiring.set(
        entry,
        startTimer(expires, toClock(clock), () => this.#drop(entry)),
      );
    if (this.#isWithholding && !this.#leaving.size) this.#reconcile(false, false);
  }

  #forget(entry: object): void {
    this.#leaving.delete(entry);
    this.#expiring.get(entry)?.pause();
    this.#expiring.delete(entry);
  }

  #drop(entry: TransitionEntry<Item, Values>): void {
    this.#forget(entry);
    entry.controller.stop();
    this.entries = this.entries.filter((other) => other !== entry);
    this.#changed();
  }
}
