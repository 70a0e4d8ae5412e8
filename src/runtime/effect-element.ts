import { ReactiveElement, type PropertyDeclaration, type PropertyValues } from 'lit';
import { toKebabCase } from '../dom/case.js';
import { native } from '../dom/native.js';
import { adopt, sheetOf } from '../dom/styles/sheets.js';
import { wasShown } from '../dom/tree/load.js';
import { PICTURE } from '../dom/tree/marks.js';
import { assign, createValues, type Inputs, type Values } from '../options/option.js';
import { readOption } from '../options/read-option.js';
import type { Readable, Stop } from '../values/signal.js';
import { Deferral, wake } from './deferral.js';
import {
  createOutputs,
  type AnyEffect,
  type Behaviour,
  type Effect,
  type EffectTable,
  type Outputs,
} from './effect.js';
import { Host } from './host.js';
import { warnOnce } from './warnings.js';

const LAYOUT =
  ':host{display:block}' +
  ':host([hidden]:not([hidden=until-found i])),:host([popover]:not(:popover-open)){display:none}';

/** Gives a tag its options, its channels and its life cycle. The behaviour is the effect's. */
export abstract class EffectElement<
  Name extends string = string,
  Value = number,
> extends ReactiveElement {
  /** @internal */
  declare static effect: AnyEffect;
  /** @internal */
  declare static layout: string;

  readonly #effect = (this.constructor as typeof EffectElement).effect as Effect<
    EffectTable,
    Name,
    object,
    Value
  >;
  readonly #layout = (this.constructor as typeof EffectElement).layout;
  readonly #values = createValues(this.#effect.options);
  readonly #channels = createOutputs<Name, Value>(this.#effect.channels);
  #isLate = wasShown(this);
  #hasMoved = false;
  #host?: Host<EffectTable, Name, Value>;
  /** Until it has a host. */
  #deferral?: Deferral;
  /** The options that were last set to 0 or to no text. */
  #blanks?: Set<string>;

  /** @internal Gives the class the effect's methods, and each option an attribute and a property. */
  static expose(effect: AnyEffect): void {
    const properties: Record<string, PropertyDeclaration> = {};
    this.effect = effect;
    this.layout = LAYOUT + (effect.layout ?? '');
    this.properties = properties;
    effect.methods?.(this.prototype);
    for (const name in effect.options) {
      properties[name] = { attribute: toKebabCase(name), noAccessor: true };
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: EffectElement) {
          return this.#values[name];
        },
        set(this: EffectElement, given: unknown) {
          this.#set(name, given);
        },
      });
    }
  }

  #set(name: string, given: unknown): void {
    const { tag, options } = this.#effect;
    const isBlank = given === 0 || given === '';
    const warn = (message: string): void => {
      if (!isBlank) return warnOnce(this, tag, message);
      queueMicrotask(() => this.#blanks?.has(name) && warnOnce(this, tag, message));
    };
    if (isBlank) (this.#blanks ??= new Set()).add(name);
    else this.#blanks?.delete(name);
    assign(this.#values, name, readOption(options[name], toKebabCase(name), given, warn));
    this.requestUpdate();
  }

  /** Vue unsets a number or text by setting it to 0 or '', and then removing its attribute. */
  override removeAttribute(attribute: string): void {
    super.removeAttribute(attribute);
    for (const name of this.#blanks ?? [])
      if ([name, toKebabCase(name)].includes(attribute)) this.#set(name, undefined);
  }

  /** Its outputs, as numbers without units. */
  get channels(): Outputs<Name, Value> {
    wake(this);
    return this.#channels;
  }

  /** The value of its first channel. */
  get value(): [Name] extends [never] ? undefined : Value {
    return this.#first?.get() as this['value'];
  }

  /** Reports changes of its first channel. Returns the function that unsubscribes. */
  subscribe(listener: (value: Value) => void): Stop {
    return this.#first?.subscribe(listener) ?? (() => {});
  }

  get #first(): Readable<Value> | undefined {
    return Object.values<Readable<unknown>>(this.channels)[0] as Readable<Value> | undefined;
  }

  protected override createRenderRoot(): ShadowRoot {
    const root = this.shadowRoot ?? this.attachShadow({ mode: 'open' });
    root.replaceChildren(native(document).createElement('slot'));
    // Far cheaper than `adopt`, which has to read the list.
    root.adoptedStyleSheets = [sheetOf(root, this.#layout)];
    return root;
  }

  override connectedCallback(): void {
    // A visit to another document takes its sheets away.
    if (this.renderRoot) adopt(this.shadowRoot!, this.#layout);
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#hasMoved = true;
    // The update comes a microtask later, so an element that is only moved keeps its motion.
    this.requestUpdate();
  }

  protected override update(changes: PropertyValues): void {
    super.update(changes);
    const hasMoved = this.#hasMoved;
    this.#hasMoved = false;
    if (!this.isConnected || this.closest(PICTURE)) {
      this.#host?.destroy();
      this.#deferral?.cancel();
      this.#host = this.#deferral = undefined;
    } else if (this.#host) {
      this.#host[hasMoved ? 'relocate' : 'apply']();
    } else {
      this.#deferral ??= new Deferral(this.#effect, this, this.#values, this.#isLate, (isLate) =>
        this.#start(isLate),
      );
      this.#isLate = false;
      this.#deferral.review();
    }
  }

  #start(isLate: boolean): Behaviour<unknown> {
    const adapter = { shadow: this.shadowRoot!, isLate };
    const host = new Host(this.#effect, this, this.#values, this.#channels, adapter);
    this.#deferral = undefined;
    this.#host = host;
    host.apply();
    return host.behaviour;
  }
}

/** A property gives the value that was read, and also takes what a script may pass. */
export type Properties<Table extends EffectTable> = {
  [Name in keyof Table]: Values<Table>[Name] | NonNullable<Inputs<Table>[Name]>;
};

export type ElementClass<
  Table extends EffectTable,
  Name extends string,
  Methods,
  Value,
> = new () => EffectElement<Name, Value> & Properties<Table> & Methods;

const classes = new WeakMap<object, typeof EffectElement>();

/** The whole class of an effect's tag. The class in its folder only names and describes it. */
export function elementFor<Table extends EffectTable, Name extends string, Methods, Value>(
  effect: Effect<Table, Name, Methods, Value>,
): ElementClass<Table, Name, Methods, Value> {
  if (!classes.has(effect)) {
    class Tag extends EffectElement {}
    Tag.expose(effect);
    classes.set(effect, Tag as typeof EffectElement);
  }
  // `expose` has added the properties and the methods.
  return classes.get(effect) as unknown as ElementClass<Table, Name, Methods, Value>;
}
