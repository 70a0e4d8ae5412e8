import { adoptPage } from '../dom/tree/load.js';
import { canRun } from '../dom/tree/marks.js';
import type { AnyEffect } from './effect.js';

export type TagClass = CustomElementConstructor & { effect?: AnyEffect };

/** Defines a tag, but not one that another copy or library already has. */
export function register(element: TagClass): void {
  const { tag } = element.effect!;
  if (canRun() && !customElements.get(tag)) adoptPage(() => customElements.define(tag, element));
}
