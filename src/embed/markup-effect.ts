import { wasShown } from '../dom/tree/load.js';
import { MOTION, MOTION_TAG } from '../dom/tree/marks.js';
import { createValues, type Values } from '../options/option.js';
import { readMarkup } from '../options/read-markup.js';
import { Deferral } from '../runtime/deferral.js';
import type { Adapter, AnyEffect, Behaviour, EffectTable } from '../runtime/effect.js';
import type { Host } from '../runtime/host.js';
import { startHost } from '../runtime/start.js';
import { warnOnce } from '../runtime/warnings.js';
import { confine } from './confine.js';
import { appeaseOldSheet, groupOf } from './viewmotion.js';

/** One attribute, and the effect that it starts. */
export interface Form {
  attribute: string;
  effect: AnyEffect;
  adapter: Adapter;
}

/** The effect of one attribute on one element. */
export class MarkupEffect {
  /** Each scan that wants it, known by its defaults. */
  readonly scans = new Set<object>();
  readonly #element: HTMLElement;
  readonly #form: Form;
  readonly #effect: AnyEffect;
  readonly #values: Values<EffectTable>;
  #text?: string;
  #fallbacks: object = {};
  #host?: Host;
  #deferral?: Deferral;

  /** Several effects on one element start together, so that they keep their order. */
  constructor(element: HTMLElement, form: Form, isAlone: boolean) {
    this.#element = element;
    this.#form = form;
    this.#values = createValues(form.effect.options);
    // What the page says, around the element, goes before what a script gave to the scan.
    const defaultsAt: AnyEffect['defaultsAt'] = (...where) => ({
      ...this.#fallbacks,
      ...form.effect.defaultsAt?.(...where),
    });
    this.#effect = form.effect.tag === MOTION_TAG ? { ...form.effect, defaultsAt } : form.effect;
    this.#deferral = new Deferral(
      isAlone ? this.#effect : {},
      element,
      this.#values,
      wasShown(element),
      (isLate) => this.#start(isLate),
    );
  }

  update(text: string, defaults: object): void {
    if (text === this.#text && this.scans.has(defaults)) return this.#deferral?.review();
    const { attribute, effect } = this.#form;
    const values = this.#values;
    const warn = (message: string): void => warnOnce(this.#element, effect.tag, message);
    this.#text = text;
    this.scans.add(defaults);
    for (const name of Object.keys(values)) delete values[name];
    if (effect.tag === MOTION_TAG) this.#fallbacks = Object.assign({}, ...this.scans);
    readMarkup(text, { attribute, table: effect.options, bare: effect.bare, warn }, values);
    confine(effect, values, warn);
    if (this.#host) this.#host.apply();
    else this.#deferral?.review();
  }

  relocate(): void {
    if (this.#host) this.#host.relocate();
    else this.#deferral?.review();
  }

  destroy(): void {
    this.#deferral?.cancel();
    this.#host?.destroy();
  }

  #start(isLate: boolean): Behaviour<unknown> {
    const element = this.#element;
    const { attribute } = this.#form;
    const adapter = { ...this.#form.adapter, isLate, group: () => groupOf(element) };
    this.#deferral = undefined;
    this.#host = startHost(this.#effect, element, this.#values, adapter);
    if (attribute === MOTION) appeaseOldSheet(this.#host);
    return this.#host.behaviour;
  }
}
