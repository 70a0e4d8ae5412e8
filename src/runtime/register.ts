import { arrive } from '../dom/tree/load.js';
import type { EffectElement } from './effect-element.js';

/** The newest feature that we need. A server lacks it, and an older browser gets still content. */
export const canRun = (): boolean =>
  typeof document !== 'undefined' &&
  !!globalThis.CSS?.supports?.('transition-behavior', 'allow-discrete');

/** Defines tags, but not one that another copy or library already has. */
export function register(...classes: CustomElementConstructor[]): void {
  if (!canRun()) return;
  arrive(() => {
    for (const element of classes) {
      const { tag } = (element as unknown as typeof EffectElement).effect;
      if (!customElements.get(tag)) customElements.define(tag, element);
    }
  });
}
