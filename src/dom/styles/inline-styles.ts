import { Ledger } from './ledger.js';

type Kind = 'set' | 'mark';

/** One effect's styles and markers. They stay written, whoever wipes them, until it lets go. */
export class InlineStyles {
  readonly #held = new Map<Element, Partial<Record<Kind, Set<string>>>>();

  /** Replaces the author's value. With no value, it restores the property. */
  set(element: Element, property: string, value?: string | number): void {
    if (this.#hold(element, 'set', property, value))
      Ledger.of(element).set(this, property, value?.toString());
  }

  /** Keeps `name`, `name=value` or `.class` on or off. With no state, it lets go of it. */
  mark(element: Element, name: string, isOn?: boolean): void {
    if (this.#hold(element, 'mark', name, isOn)) Ledger.of(element).mark(this, name, isOn);
  }

  restore(): void {
    for (const [element, held] of this.#held) {
      for (const kind of ['set', 'mark'] as const)
        for (const name of held[kind] ?? []) this[kind](element, name);
    }
  }

  /** Notes what it holds, and tells whether there is anything to do. */
  #hold(element: Element, kind: Kind, name: string, value: unknown): boolean {
    const held = this.#held.get(element) ?? {};
    if (value !== undefined) {
      (held[kind] ??= new Set()).add(name);
      this.#held.set(element, held);
      return true;
    }
    const wasHeld = !!held[kind]?.delete(name);
    if (!Object.values(held).some(({ size }) => size)) this.#held.delete(element);
    return wasHeld;
  }
}
