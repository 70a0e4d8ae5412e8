import { provide, type FeatureName, type Features } from '../dom/feature-registry.js';
import type { commonOptions } from '../options/common.js';
import type { Inputs, OptionTable, Values } from '../options/option.js';
import { Channel, PublicChannel } from '../values/channel.js';
import type { Readable, Stop } from '../values/signal.js';
import type { Commands } from './commands.js';
import type { Host, HostOf } from './host.js';

export type EffectTable = OptionTable & typeof commonOptions;

export type Needs = (FeatureName | false | '' | null | undefined)[];

/** What an effect gives back when it is created for an element. */
export interface Behaviour<Methods = object> {
  /** Brings everything in line with the options. It runs first, and after every change. */
  apply(): void;
  /** The features that it needs just now, beyond those that its options name. */
  needs?(): Needs;
  /** A script or a button is about to control it, which may take a feature. */
  onControl?(): void;
  /** Ends what `host.use` does not. */
  destroy?(): void;
  methods?: Methods;
  /** What buttons can ask of it. */
  commands?: Commands;
  /** The effect starts during this `focusin` or `beforeprint`, so its own listener will miss it. */
  showNow?(event: Event): void;
}

/** One behaviour, which the tag, the `data-*` form and the function all reach. */
export interface Effect<
  Table extends EffectTable = EffectTable,
  Name extends string = string,
  Methods = object,
  Value = number,
> {
  tag: string;
  options: Table;
  /** The first is the element's `value`. */
  channels: readonly Name[];
  /** The option that a bare value sets in the `data-*` form. */
  bare?: string;
  /** All the features that it can use. The loader's build leaves them out, and fetches each when needed. */
  features: Partial<Features>;
  /** The features that it always needs. */
  needs?: FeatureName[];
  /** Gives its tag's class the methods. See `methodsNamed`. */
  methods?(prototype: object): void;
  /** The styles of its tag's shadow root. They take over from early.css, before the effect starts. */
  layout?: string;
  create(host: Host<Table, Name, Value>): Behaviour<Methods>;
  /** Options that count as given, unless the element has its own. */
  defaultsAt?(element: Element, given: Values<Table>): object | undefined;
  /** Whether, with these options, nothing would show if it started only when it is near. */
  canWait?(element: Element, options: Values<Table>): boolean;
  /** Hides content that is to have an entrance, while the effect waits to start. */
  hideUntilStarted?(element: Element): Stop;
}

/** An effect as the code that serves them all sees it. */
export interface AnyEffect extends Omit<Effect, 'create'> {
  create(host: HostOf): Behaviour<unknown>;
}

/** What markup from a stranger is held to. */
export interface Confinement {
  /** It may name an element outside itself by the attribute of one of these. */
  tags: readonly string[];
}

/** How the way an effect was reached changes what it may do. */
export interface Adapter {
  /** A tag's own shadow root. */
  shadow?: ShadowRoot;
  /** Markup that a sanitiser lets through may act only on its element, and inside it. */
  confinement?: Confinement;
  /** The visitor has already seen the element. */
  isLate?: boolean;
  /** Brings the given options up to date, or gives the feature that it takes to read them. */
  read?(): Needs[number];
  /** It keeps its channels current, and writes no CSS variables. */
  isSilent?: boolean;
}

/** Only a channel named `value` can hold anything but a number. */
export type Channels<Name extends string, Value = number> = {
  readonly [Each in Name]: Channel<Each extends 'value' ? Value : number>;
};

export type Outputs<Name extends string, Value = number> = {
  readonly [Each in Name]: Readable<Each extends 'value' ? Value : number>;
};

/** An effect that a script has started. */
export type Handle<Table extends EffectTable, Name extends string, Methods, Value> = Methods & {
  readonly channels: Outputs<Name, Value>;
  /** Changes the given options; `undefined` returns one to its default. */
  update(options: Inputs<Table>): void;
  destroy(): void;
};

/** Registers an effect's features, so that whatever imports the effect has them. */
export function defineEffect<Definition extends Pick<Effect, 'features'>>(
  effect: Definition,
): Definition {
  provide(effect.features);
  return effect;
}

export function createChannels<Name extends string, Value>(
  names: readonly Name[],
  Kind: typeof Channel = Channel,
): Channels<Name, Value> {
  const channels: object = Object.fromEntries(names.map((name) => [name, new Kind()]));
  return channels as Channels<Name, Value>;
}

/** Those of a tag or a handle, which scripts can subscribe to. */
export const createOutputs = <Name extends string, Value>(
  names: readonly Name[],
): Channels<Name, Value> & Outputs<Name, Value> =>
  createChannels(names, PublicChannel) as Channels<Name, Value> & Outputs<Name, Value>;
