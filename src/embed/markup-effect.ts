import { features, isAwaited } from '../dom/feature-registry.js';
import { afterFiles, wasShown } from '../dom/tree/load.js';
import { MOTION, MOTION_IN } from '../dom/tree/marks.js';
import { createValues } from '../options/option.js';
import { isPunctuated, readMarkup, scansOf, type Markup } from '../options/read-markup.js';
import { Deferral } from '../runtime/deferral.js';
import type { AnyEffect, Confinement } from '../runtime/effect.js';
import { Host, type HostOf } from '../runtime/host.js';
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
  #host?: Host;

  /** Several effects on one element start together, so that they keep their order. */
  constructor(element: HTMLElement, form: Form, isAlone: boolean) {
    const { attribute, confinement, effect } = (this.#form = form);
    const values = createValues(effect.options);
    scansOf.set(values, this.scans);
    this.#deferral = new Deferral(effect, element, values, wasShown(element), (isLate) => {
      const host = (this.#host = startHost(effect, element, values, { confinement, isLate }));
      if (attribute === MOTION) (features.viewmotion?.appeaseOldSheet ?? showInOldSheet)(host);
      return host.behaviour;
    });
    this.#deferral.mayWait = isAlone;
  }

  update(markup: Markup, defaults: object): void {
    if (markup === this.#markup && this.scans.has(defaults)) return;
    this.scans.add(defaults);
    this.#markup = markup;
    const read = (): unknown => markup === this.#markup && this.#read(markup);
    if (!isPunctuated(markup) || !isAwaited('pairs') || !afterFiles(read)) read();
  }

  relocate(): void {
    if (this.#host) this.#host.relocate();
    else this.#deferral.review();
  }

  destroy(): void {
    this.#markup = undefined;
    this.#deferral.cancel();
    this.#host?.destroy();
  }

  #read(markup: Markup): void {
    const { attribute, effect } = this.#form;
    const { element, given } = this.#deferral;
    const warn = (message: string): void => warnOnce(element, effect.tag, message);
    for (const name of Object.keys(given)) delete given[name];
    readMarkup(markup, { attribute, table: effect.options, bare: effect.bare, warn }, given);
    if (this.#host) this.#host.apply();
    else this.#deferral.review();
  }
}

const showInOldSheet = (host: HostOf): unknown => host.mark(MOTION_IN);
