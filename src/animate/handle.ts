import type { Mixable } from '../mixing/space.js';

/** Reads and writes the keys of one subject. */
export interface Handle {
  read(key: string): Mixable | undefined;
  write(key: string, value: Mixable): void;
  /** Gives the function that puts the key back as it is now. */
  save(key: string): () => void;
  /** The value with the unit, or the number of parts, that the key takes. */
  withUnit?(key: string, value: Mixable): Mixable;
  /** The value in a form that can mix with `partner`, such as `auto` in px. */
  resolve?(key: string, value: Mixable, partner: Mixable): Mixable;
  /** The CSS property that a key is written to. */
  propertyOf?(key: string): string | undefined;
  /** That property's text, were its keys to have these values. */
  preview?(property: string, values: Record<string, Mixable>): string;
}
