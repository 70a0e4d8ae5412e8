// The attributes that show the current step: on the steps, on the tag, and on links.
import { native } from '../../dom/native.js';
import type { Claims } from '../../dom/styles/ledger.js';
import { stopAll, type Stop } from '../../dom/subscriptions.js';
import { watchPage } from '../../dom/tree/mutations.js';
import { rootsOf } from '../../dom/tree/nodes.js';
import { isSame } from '../../values/signal.js';
import { fragmentOf, isAnchorOf, LINKS } from './anchors.js';

/** Tells our `aria-current` from the author's, also on a copy of the link. */
const OUR_LINK = 'data-sw-current';

export class StepMarks {
  #steps: Element[] = [];
  #current?: number;
  #links = new Set<Element>();

  constructor(
    readonly element: HTMLElement,
    readonly claims: Claims,
  ) {}

  /** Tells whether anything has changed. */
  show(steps: Element[], current: number): boolean {
    if (current === this.#current && isSame(steps, this.#steps)) return false;
    const { element, claims } = this;
    const kept = new Set(steps);
    for (const step of this.#steps) {
      if (kept.has(step)) continue;
      claims.mark(step, 'data-current');
      claims.mark(step, 'data-passed');
    }
    steps.forEach((step, index) => {
      claims.mark(step, 'data-current', index === current);
      claims.mark(step, 'data-passed', index < current);
    });
    if (current !== this.#current) {
      // A clone carries the number of its original.
      this.#remove(element, `data-step=${this.#current ?? native(element).dataset.step}`);
      if (current >= 0) claims.mark(element, `data-step=${current}`, true);
    }
    this.#steps = steps;
    this.#current = current;
    this.#showLinks();
    return true;
  }

  /** Links may come, go and change while the current step stays. */
  watchLinks(): Stop {
    return stopAll(
      ...rootsOf(this.element).map((root) =>
        watchPage(root, ['href', 'id', 'aria-current'], () => this.#showLinks()),
      ),
    );
  }

  #showLinks(): void {
    const step = this.#steps[this.#current ?? -1];
    const find = (selector: string): Element[] =>
      rootsOf(this.element).flatMap((root) => [...native(root).querySelectorAll(selector)]);
    const free =
      step && native(step).id ? find(`:is(${LINKS}):is([${OUR_LINK}],:not([aria-current]))`) : [];
    const links = new Set(free.filter((link) => isAnchorOf(step, fragmentOf(link))));
    for (const link of new Set([...this.#links, ...find(`[${OUR_LINK}]`), ...links])) {
      for (const name of ['aria-current=true', OUR_LINK]) {
        if (links.has(link)) this.claims.mark(link, name, true);
        else this.#remove(link, name);
      }
    }
    this.#links = links;
  }

  /** Takes a marker off, even one that was copied, unless another effect wants it. */
  #remove(element: Element, name: string): void {
    this.claims.mark(element, name, false);
    this.claims.mark(element, name);
  }
}
