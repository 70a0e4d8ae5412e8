import { native } from '../dom/native.js';
import { InlineStyles } from '../dom/styles/inline-styles.js';
import { listen, type Stop } from '../dom/subscriptions.js';
import { windowOf } from '../dom/tree/nodes.js';
import { clocks, isReduced, watchSurroundings } from '../dom/tree/surroundings.js';
import { clock, type Clock } from '../frame/clock.js';
import { createValues, type Values } from '../options/option.js';
import type { Channel } from '../values/channel.js';
import { isSame } from '../values/signal.js';
import { announceCommands, offerCommands } from './commands.js';
import type { AnyEffect, Behaviour, Channels, Adapter, Effect, EffectTable } from './effect.js';
import { registry } from './registry.js';
import { selectTargets } from './select.js';
import { warnOnce } from './warnings.js';

interface Resource {
  inputs: unknown;
  release: Stop | void;
  /** The last pass of `apply` that asked for it. */
  pass: number;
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
  isReduced = false;
  isDestroyed = false;
  clock: Clock = clock();
  /** Where its CSS variables go. */
  targets: Element[] = [];
  readonly styles = new InlineStyles();
  readonly behaviour: Behaviour<unknown>;
  readonly tag: string;
  /** Those in force: the given ones, and what the effect finds as defaults. */
  readonly options: Values<Table>;
  readonly effect: Omit<AnyEffect, 'create'>;
  readonly resources: Record<string, Resource> = {};
  /** What it has last written, by property. */
  readonly variables: Record<string, string | number | undefined> = {};
  #lastInputs?: Record<string, unknown>;
  #pass = 0;
  #isApplying = false;
  #isStale = false;
  #isMoving = false;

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
    this.options = effect.defaultsAt ? createValues(effect.options) : given;
    this.#readOptions();
    this.behaviour = effect.create(this);
    registry().running.add(this);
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
        this.#readOptions();
        this.#readSurroundings();
        this.behaviour.apply();
        this.#offerCommands();
        this.#release(this.#pass);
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

  /** Calls back if the inputs are not those of the last time, wherever the element then was. */
  onChange(name: string, inputs: unknown, react: () => void): void {
    const last = (this.#lastInputs ??= {});
    if (isSame(last[name], inputs)) return;
    last[name] = inputs;
    react();
  }

  /** Uses styles written for `:host`. Any rule of the author's overrides them. */
  useStyles(name: string, css: string): void {
    this.use(`styles ${name}`, css, () => this.adapter.addStyles!(this, name, css));
  }

  /** Keeps a marker on the element until it is stopped. */
  mark(name: string): Stop {
    this.styles.mark(this.element, name, true);
    return () => this.styles.mark(this.element, name);
  }

  isGiven(name: string): boolean {
    return Object.hasOwn(this.options, name);
  }

  /** Writes a property on the targets or, with no value, takes it off them. */
  write(name: string, value?: string | number): void {
    if (this.isDestroyed || this.adapter.isSilent) return;
    this.variables[name] = value;
    for (const target of this.targets) this.styles.set(target, name, value);
  }

  /** Takes the property that an option names off the targets, once it names another. */
  useProperty(option: string, name: string | undefined): void {
    if (name) this.use(option, name, () => () => this.write(name));
  }

  sendTo(targets: Element[]): void {
    const previous = this.targets;
    if (isSame(previous, targets)) return;
    this.targets = targets;
    for (const [name, value] of Object.entries(this.variables)) {
      for (const target of previous) this.styles.set(target, name);
      this.write(name, value);
    }
  }

  setMoving(isMoving: boolean): void {
    if (isMoving === this.#isMoving) return;
    this.#isMoving = isMoving;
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
    this.#release();
    this.behaviour.destroy?.();
    // A script may still call its methods.
    this.isOff = true;
    this.setMoving(false);
    this.styles.restore();
    this.adapter.onDestroy?.();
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

  #readOptions(): void {
    const { options, given } = this;
    if (options === given) return;
    for (const name of Object.keys(options)) delete options[name];
    Object.assign(options, this.effect.defaultsAt!(this.element, given), given);
  }

  #offerCommands(): void {
    const { commands } = this.behaviour;
    if (!commands || this.isOff) return;
    this.use('commands', 0, () => offerCommands(this.element, commands));
    announceCommands();
  }

  #readSurroundings(): void {
    const { element, options } = this;
    const { media, disabled, reducedMotion } = options as Values<EffectTable>;
    const match = (): MediaQueryList => windowOf(element).matchMedia(media!);
    this.isOff = disabled || (!!media && !match().matches);
    this.isReduced = isReduced(element, this.isGiven('reducedMotion') ? reducedMotion : undefined);
    this.clock = clocks.at(element) ?? clock();
    if (media) this.use('media', media, () => listen(match(), 'change', this.apply));
    this.use('surroundings', 0, () => {
      // A clone carries the state of its original.
      this.styles.mark(element, 'data-moving', this.#isMoving);
      return watchSurroundings(element, this.apply);
    });

    const targets = selectTargets(this);
    if (options.target || !this.behaviour.picksOwnTarget)
      this.sendTo(options.target ? targets : [element]);
  }
}
