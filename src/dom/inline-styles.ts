interface Original {
  value: string;
  priority: string;
  writers: number;
}

/** What authors had written. It is shared, as several effects may write one property. */
const originals = new WeakMap<Element, Record<string, Original | undefined>>();

/** Writes inline styles, and can put back what was there before. */
export class InlineStyles {
  readonly #written = new Map<Element, string[]>();

  /** With no value, it restores the property. */
  set(element: Element, property: string, value?: string | number): void {
    const { style } = element as HTMLElement;
    const written = this.#written.get(element) ?? [];
    const index = written.indexOf(property);
    if (value === undefined) {
      if (index >= 0) release(element, written.splice(index, 1)[0]);
      if (!written.length) this.#written.delete(element);
      return;
    }
    if (index < 0) {
      this.#written.set(element, [...written, property]);
      if (!originals.has(element)) originals.set(element, {});
      const original = (originals.get(element)![property] ??= {
        value: style.getPropertyValue(property),
        priority: style.getPropertyPriority(property),
        writers: 0,
      });
      original.writers++;
    }
    style.setProperty(property, `${value}`);
  }

  restore(): void {
    for (const [element, written] of this.#written) {
      for (const property of written) release(element, property);
    }
    this.#written.clear();
  }
}

function release(element: Element, property: string): void {
  const known = originals.get(element)!;
  const original = known[property]!;
  if (--original.writers) return;
  known[property] = undefined;
  (element as HTMLElement).style.setProperty(property, original.value, original.priority);
  if (element.getAttribute('style') === '') element.removeAttribute('style');
}
