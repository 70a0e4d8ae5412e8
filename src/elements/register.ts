import { arrive } from '../dom/load.js';
import type { EffectElement } from './effect-element.js';

/** Defines tags, but not on a server, and not one that another copy or library already has. */
export function register(...classes: CustomElementConstructor[]): void {
  if (typeof document === 'undefined') return;
  arrive(() => {
    for (const element of classes) {
      const { tag } = (element as unknown as typeof EffectElement).effect;
      if (!customElements.get(tag)) customElements.define(tag, element);
    }
  });
}
