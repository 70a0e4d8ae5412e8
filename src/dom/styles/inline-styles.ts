import { native } from '../native.js';
import { Claim, ledgerOf, removeIf, type Claims } from './ledger.js';

/** A property of which the last wish shows, over the value that the author last put there. */
class InlineStyle extends Claim<string> {
  #original: [value: string, priority?: string] = [''];
  /** What we last wrote, and that as the browser gives it back. */
  #written?: string;
  #normalised = '';

  show(latest?: string): void {
    const { name, ledger } = this;
    const { style } = native(ledger.element);
    const found = style.getPropertyValue(name);
    const isIntact = found === this.#normalised;
    if (!isIntact) this.#original = [found, style.getPropertyPriority(name)];
    const value = latest ?? this.#standingWish();
    if (isIntact && value === this.#written) return;
    this.#written = value;
    if (value === undefined) style.setProperty(name, ...this.#original);
    else style.setProperty(name, value);
    // A frame's number in a custom property comes back as it is, which saves a read.
    const isKept = name.startsWith('--') && value !== undefined && /^[-\d.]+\w*$/.test(value);
    this.#normalised = isKept ? value : style.getPropertyValue(name);
    if (this.#normalised !== found) ledger.unreportedStyles++;
    if (value === undefined && removeIf(ledger.element, 'style', '')) ledger.unreportedStyles++;
  }

  #standingWish(): string | undefined {
    const values = [...this.wishes.values()];
    return values.find((value) => value === this.#written) ?? values[0];
  }
}

/** Replaces the author's value. With no value, it restores the property. */
export function setStyle(
  claims: Claims,
  element: Element,
  property: string,
  value?: string | number,
): void {
  const claim = ledgerOf(element)?.claims.get(property) ?? new InlineStyle(element, property);
  claims.wish(claim, value?.toString());
}
