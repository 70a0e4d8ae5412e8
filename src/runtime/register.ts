import { adoptPage } from '../dom/tree/load.js';
import type { AnyEffect } from './effect.js';

export type TagClass = CustomElementConstructor & { effect?: AnyEffect };

/** The newest feature that we need. A server lacks it, and an older browser gets still content. */
export const canRun = (): boolean =>
  typeof document !== 'undefined' &&
  !!globalThis.CSS?.supports?.('transition-behavior', 'allow-discrete');

/** Defines a tag, but not one that another copy or library already has. */
export function register(element: TagClass): void {
  const { tag } = element.effect!;
  if (canRun() && !customElements.get(tag)) adoptPage(() => customElements.define(tag, element));
}
