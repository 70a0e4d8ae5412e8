import type { Sensor } from '../dom/styles/property-sensor.js';
import type { commonOptions } from '../options/common.js';
import type { Inputs, OptionTable, Values } from '../options/option.js';
import { Channel } from '../values/channel.js';
import type { Readable, Stop } from '../values/signal.js';
import type { Commands } from './commands.js';
import type { Host, HostOf } from './host.js';

export type EffectTable = OptionTable & typeof commonOptions;

/** What an effect gives back when it is created for an element. */
export interface Behaviour<Methods = object> {
  /** Brings everything in line with the options. It runs first, and after every change. */
  apply(): void;
  /** Ends what `host.use` does not. */
  destroy?(): void;
  methods?: Methods;
  /** What buttons can ask of it. */
  commands?: Commands;
  /** It was started by this focus or print, too late to hear of it. */
  hurry?(event: Event): void;
  /** Without a `target` option, it calls `host.sendTo` itself. */
  picksOwnTarget?: boolean;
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
  /** springwire.css holds its content back until it has come. */
  hidesContent?: boolean;
  create(host: Host<Table, Name, Value>): Behaviour<Methods>;
  /** Options that count as given, unless the element has its own. */
  defaultsAt?(element: Element, given: Values<Table>): object | undefined;
  /** Whether, with these options, nothing would show if it started only when it is near. */
  canWait?(element: Element, options: Values<Table>): boolean;
  /** Gives an element that waits its resting styles. */
  rest?(element: Element): Stop;
}

/** An effect as the code that serves them all sees it. */
export interface AnyEffect extends Omit<Effect, 'create'> {
  create(host: HostOf): Behaviour<unknown>;
}

/** How the selectors of markup from a stranger are searched for. */
export interface Confinement {
  /** The selector, in a form that looks only inside the element. */
  inside(selector: string): string;
  /** Whether it may also find a source elsewhere in the page. */
  mayLeave(selector: string): boolean;
}

/** How the way an effect was reached changes what it may do. */
export interface Adapter {
  /** A tag's own shadow root. */
  shadow?: ShadowRoot;
  /** Gives the element styles that are written for `:host`. */
  addStyles?(host: HostOf, name: string, css: string): Stop;
  /** These two are for elements with no shadow root of ours. */
  sensor?: Sensor;
  coverContent?(element: Element, text: Text, redraw: () => void): Stop;
  /** Markup that a sanitiser lets through may act only on its element, and inside it. */
  confinement?: Confinement;
  /** The visitor has already seen the element. */
  isLate?: boolean;
  /** It keeps its channels current, and writes no CSS variables. */
  isSilent?: boolean;
  /** The `data-stagger` that a reveal enters with. */
  group?(): { element: Element; delay: number; step: number } | undefined;
  onDestroy?(): void;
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

export function createChannels<Name extends string, Value>(
  names: readonly Name[],
): Channels<Name, Value> {
  const channels: object = Object.fromEntries(names.map((name) => [name, new Channel()]));
  return channels as Channels<Name, Value>;
}
