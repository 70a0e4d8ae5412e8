import { features, isAwaited, type FeatureName } from '../dom/feature-registry.js';
import { native } from '../dom/native.js';
import { Claims } from '../dom/styles/ledger.js';
import { listen, type Stop } from '../dom/subscriptions.js';
import { afterFiles } from '../dom/tree/load.js';
import { windowOf } from '../dom/tree/nodes.js';
import { isReduced, watchSurroundings } from '../dom/tree/surroundings.js';
import type { Clock } from '../frame/clock.js';
import { assign, createValues, type Values } from '../options/option.js';
import type { Channel } from '../values/channel.js';
import { isSame } from '../values/signal.js';
import type {
  Adapter,
  AnyEffect,
  Behaviour,
  Channels,
  Effect,
  EffectTable,
  Needs,
} from './effect.js';
import { announceCommands, hostsByElement } from './hosts.js';
import { registry } from './registry.js';
import { warnOnce } from './warnings.js';

interface Resource {
  inputs: unknown;
  release: Stop | void;
  /** The last pass of `apply` that asked for it. */
  pass: number;
}

/** A feature may hold the code that tells whether an option is good. */
interface OptionCheck {
  check?(host: HostOf): void;
}

/** Any host with these options, as code that serves several effects sees it. */
export type HostOf<Table = object> = Omit<Host, 'options' | 'given' | 'channels'> & {
  readonly options: {
    [Name in keyof Table]: Table[Name] extends { default: infer Value } ? Value : never;
  };
  readonly channels: object;
};

/** One effect on one element: its options and outputs, and all that it holds. */
export class Host<
  Table extends EffectTable = EffectTable,
  Name extends string = string,
  Value = number,
> {
  /** It is disabled or destroyed, or its `media` does not match. */
  isOff = false;
  /** A feature that it needs is on its way. Until then it stays as it is, and starts nothing. */
  isPending = false;
  /** It is to show without motion: the visitor or the page asks so, or a feature is overdue. */
  isReduced = false;
  isDestroyed = false;
  isMoving = false;
  /** For the inspector: what `clockOf` last gave. */
  clock?: Clock;
  /** Where its CSS variables go. */
  targets: Element[];
  readonly styles = new Claims();
  readonly behaviour: Behaviour<unknown>;
  readonly tag: string;
  /** Those in force: the given ones, and what the effect finds as defaults. */
  readonly options: Values<Table>;
  readonly effect: Omit<AnyEffect, 'create'>;
  readonly resources: Record<string, Resource> = {};
  /** What it has last written, by property. */
  readonly variables: Record<string, string | number | undefined> = {};
  #pass = 0;
  #isApplying = false;
  #isStale = false;
  /** Set once it has been held back or applied. */
  #unhold?: Stop;

  constructor(
    effect: Effect<Table, Name, unknown, Value>,
    readonly element: HTMLElement,
    /** The element's own options. */
    readonly given: Values<Table>,
    readonly channels: Channels<Name, Value>,
    readonly adapter: Adapter,
  ) {
    this.tag = effect.tag;
    this.effect = effect;
    this.targets = [element];
    this.options = createValues(effect.options);
    this.#readOptions();
    this.behaviour = effect.create(this);
    registry().running.add(this);
    hostsByElement.set(element, (hostsByElement.get(element) ?? new Set<HostOf>()).add(this));
  }

  /** Runs the effect's `apply`, and releases what it no longer asks for. */
  readonly apply = (): void => {
    this.#isStale = true;
    // A listener of the effect's own events may change its options.
    if (this.#isApplying) return;
    this.#isApplying = true;
    try {
      while (this.#isStale && !this.isDestroyed) {
        this.#isStale = false;
        this.#pass++;
        const missing = this.#useFeatures(this.#readOptions());
        // Not `some`: asking fetches a feature, and all of them must be on their way at once.
        this.isPending = missing.filter(isAwaited).length > 0;
        this.#readSurroundings(missing.length > 0 && !this.isPending);
        if (this.isPending) return this.#holdBack();
        this.#unhold?.();
        this.#unhold = () => {};
        this.behaviour.apply();
        this.#release(this.#pass);
        announceCommands(this);
      }
    } finally {
      this.#isApplying = false;
    }
  };

  /** Holds a resource for as long as each `apply` asks for it with the same inputs. */
  use(name: string, inputs: unknown, acquire: () => Stop | void): void {
    if (this.isDestroyed) return;
    const held = this.resources[name];
    if (held && isSame(held.inputs, inputs)) {
      held.pass = this.#pass;
      return;
    }
    held?.release?.();
    const resource: Resource = { inputs, release: undefined, pass: this.#pass };
    this.resources[name] = resource;
    resource.release = acquire();
  }

  /** Calls back now or, if it is waiting for a feature, once that is over. */
  whenReady(callback: () => void): void {
    if (!this.isPending || !afterFiles(() => this.isDestroyed || callback())) callback();
  }

  isGiven(name: string): boolean {
    return Object.hasOwn(this.options, name);
  }

  setMoving(isMoving: boolean): void {
    if (isMoving === this.isMoving) return;
    this.isMoving = isMoving;
    this.styles.mark(this.element, 'data-moving', isMoving);
    this.emit(isMoving ? 'motionstart' : 'motionrest');
  }

  emit(type: string, detail?: unknown, target: Element = this.element): void {
    native(target).dispatchEvent(new CustomEvent(type, { detail }));
  }

  warn(message: string): void {
    warnOnce(this.element, this.tag, message);
  }

  /** After a move, all that it holds may belong to the old place. */
  relocate(): void {
    this.#release();
    this.apply();
  }

  destroy(): void {
    if (this.isDestroyed) return;
    this.isDestroyed = true;
    registry().running.delete(this);
    this.#unhold?.();
    this.#release();
    this.behaviour.destroy?.();
    // A script may still call its methods.
    this.isOff = true;
    this.setMoving(false);
    this.styles.releaseAll();
    hostsByElement.get(this.element)!.delete(this);
    announceCommands(this);
    for (const channel of Object.values<Pick<Channel<unknown>, 'read' | 'onDemand'>>(
      this.channels,
    )) {
      channel.read = channel.onDemand = undefined;
    }
  }

  #release(keptPass?: number): void {
    for (const name in this.resources) {
      const { release, pass } = this.resources[name];
      if (pass === keptPass) continue;
      delete this.resources[name];
      release?.();
    }
  }

  /** Puts in force the options whose features have come, and gives the features that all need. */
  #readOptions(): Needs {
    const { effect, element, options, given } = this;
    const toRead = this.adapter.read?.();
    const asked: Record<string, unknown> = { ...effect.defaultsAt?.(element, given), ...given };
    for (const name of Object.keys(options)) if (!(name in asked)) delete options[name];
    const ofOptions = Object.keys(asked).flatMap((name) => {
      const needs = effect.options[name].needs!;
      assign(options, name, needs.every((each) => features[each]) ? asked[name] : undefined);
      return needs;
    });
    return [toRead, ...ofOptions];
  }

  /** Lets the features that it needs check its options, and gives those that are missing. */
  #useFeatures(ofOptions: Needs): FeatureName[] {
    for (const name of new Set(ofOptions))
      (features[name as FeatureName] as OptionCheck | undefined)?.check?.(this);
    if (this.adapter.confinement) features.confinement?.check(this);
    const needed = [ofOptions, this.effect.needs, this.behaviour.needs?.()].flat();
    return needed.filter((name) => name && !features[name]) as FeatureName[];
  }

  /** Content that is to have an entrance must not show while its first start waits. */
  #holdBack(): void {
    if (!this.adapter.isLate && !this.isOff && !this.isReduced)
      this.#unhold ??= this.effect.hideUntilStarted?.(this.element);
  }

  #readSurroundings(lacksFeature: boolean): void {
    const { element, options } = this;
    const { media, disabled, reducedMotion } = options as Values<EffectTable>;
    const match = (): MediaQueryList => windowOf(element).matchMedia(media!);
    this.isOff = disabled || (!!media && !match().matches);
    this.isReduced =
      lacksFeature || isReduced(element, this.isGiven('reducedMotion') ? reducedMotion : undefined);
    if (media) this.use('media', media, () => listen(match(), 'change', this.apply));
    this.use('surroundings', 0, () => {
      // A clone carries the state of its original.
      this.styles.mark(element, 'data-moving', this.isMoving);
      return watchSurroundings(element, this.apply);
    });
    features.selectors?.useTargets(this);
  }
}
