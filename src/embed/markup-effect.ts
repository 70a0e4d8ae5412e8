import { features } from '../dom/feature-registry.js';
import { native } from '../dom/native.js';
import { wasShown } from '../dom/tree/load.js';
import { MOTION, MOTION_IN } from '../dom/tree/marks.js';
import { createValues } from '../options/option.js';
import { isPunctuated, readMarkup, scansOf, type Markup } from '../options/read-markup.js';
import { Deferral } from '../runtime/deferral.js';
import type { AnyEffect, Confinement, Needs } from '../runtime/effect.js';
import { Host } from '../runtime/host.js';
import { startHost } from '../runtime/start.js';
import { warnOnce } from '../runtime/warnings.js';

/** One attribute, and the effect that it starts. */
export interface Form {
  attribute: string;
  effect: AnyEffect;
  confinement: Confinement;
}

/** The effect of one attribute on one element. @shared */
export class MarkupEffect {
  /** Each scan that wants it, known by its defaults. */
  readonly scans = new Set<object>();
  readonly #form: Form;
  readonly #deferral: Deferral;
  #markup?: Markup;
  #isUnread = false;
  #host?: Host;

  /** Several effects on one element start together, so that they keep their order. */
  constructor(element: HTMLElement, form: Form, isAlone: boolean) {
    const { attribute, confinement, effect } = (this.#form = form);
    const values = createValues(effect.options);
    const read = (): Needs[number] => this.#read();
    scansOf.set(values, this.scans);
    this.#deferral = new Deferral(effect, element, values, wasShown(element), (isLate) => {
      const host = (this.#host = startHost(effect, element, values, { confinement, isLate, read }));
      if (attribute !== MOTION) return host.behaviour;
      if (features.viewmotion) features.viewmotion.appeaseOldSheet(host);
      // Its file has failed, and the content must show all the same.
      else native(element).classList.add(MOTION_IN);
      return host.behaviour;
    });
    this.#deferral.mayWait = () => !read() && isAlone;
  }

  update(markup: Markup, defaults: object): void {
    if (markup === this.#markup && this.scans.has(defaults)) return;
    this.scans.add(defaults);
    this.#markup = markup;
    this.#isUnread = true;
    if (this.#host) this.#host.apply();
    else this.#deferral.review();
  }

  relocate(): void {
    if (this.#host) this.#host.relocate();
    else this.#deferral.review();
  }

  destroy(): void {
    this.#deferral.cancel();
    this.#host?.destroy();
  }

  /** Reads new markup into the options, or gives the feature that this takes. */
  #read(): Needs[number] {
    const { attribute, effect } = this.#form;
    const { element, given } = this.#deferral;
    if (!this.#isUnread) return;
    if (!features.pairs && isPunctuated(this.#markup!)) return 'pairs';
    const warn = (message: string): void => warnOnce(element, effect.tag, message);
    this.#isUnread = false;
    for (const name of Object.keys(given)) delete given[name];
    readMarkup(this.#markup!, { attribute, table: effect.options, bare: effect.bare, warn }, given);
  }
}
