import { refuse } from '../checks/check.js';
import { checkNumber } from '../checks/numbers.js';
import type { Coordinates } from './coordinates.js';
import { accepts, formatSlot, nameIn, type Slot } from './slot.js';
import { parseTemplate, type Template } from './template.js';

/** What can move: a number, a string of numbers and colours, or an array of these. */
export type Mixable = number | string | readonly (number | string)[];

/** The type of a mix of such values: a number and not just `0 | 1`, say. */
export type Mixed<T> = T extends number
  ? number
  : T extends string
    ? string
    : T extends readonly (infer Item)[]
      ? Mixed<Item>[]
      : never;

/** How one number or string is laid out in coordinates. */
interface Layout extends Template {
  slots: Slot[];
  isText: boolean;
}

export function checkMixable<T>(name: string, value: T): T {
  for (const item of Array.isArray(value) ? value : [value]) {
    if (typeof item === 'number') checkNumber(name, item);
    else if (typeof item !== 'string')
      refuse(name, value, 'a number, a string or an array of these');
  }
  return value;
}

function templatesOf(value: Mixable): Template[] {
  return [value]
    .flat()
    .map((item) =>
      typeof item === 'number'
        ? { text: ['', ''], terms: [[['', item]]], shape: '\0' }
        : parseTemplate(item),
    );
}

/**
 * The coordinates of values that have one shape.
 * A new unit or colour adds coordinates at the end, where earlier lists count as 0: so a
 * position and a velocity stay valid whatever the next target is.
 */
export class Space<T> implements Coordinates<T> {
  readonly #sample: Mixable;
  /** Not made until needed: a plain number is its own coordinate. */
  #layouts?: Layout[];
  #size = 0;

  constructor(sample: T) {
    this.#sample = sample as Mixable;
  }

  /** Gives nothing for a value of another shape. */
  encode(value: T): number[] | undefined {
    if (!this.#layouts) {
      if (typeof value === 'number' && typeof this.#sample === 'number') return [value];
      this.#layouts = templatesOf(this.#sample).map((template) => ({
        ...template,
        slots: template.terms.map(() => new Map()),
        isText: false,
      }));
      this.encode(this.#sample as T);
    }
    const layouts = this.#layouts;
    const templates = templatesOf(value as Mixable);
    const fits = ({ shape, terms }: Template, item: number): boolean =>
      shape === layouts[item].shape &&
      terms.length === layouts[item].slots.length &&
      terms.every((term, index) => accepts(layouts[item].slots[index], term));
    const isAlike =
      Array.isArray(value) === Array.isArray(this.#sample) && templates.length === layouts.length;
    if (!isAlike || !templates.every(fits)) return;

    const coordinates: number[] = [];
    [value].flat().forEach((entry, item) => {
      layouts[item].isText ||= typeof entry === 'string';
      layouts[item].slots.forEach((slot, index) => {
        for (const [given, amount] of templates[item].terms[index]) {
          const name = nameIn(slot, given);
          if (!slot.has(name)) slot.set(name, this.#size++);
          coordinates[slot.get(name)!] = amount;
        }
      });
    });
    return Array.from({ length: this.#size }, (_, index) => coordinates[index] ?? 0);
  }

  decode(coordinates: readonly number[]): T {
    if (!this.#layouts) return coordinates[0] as T;
    const items = this.#layouts.map(({ text, slots, isText }) =>
      isText
        ? slots.reduce(
            (all, slot, index) => all + formatSlot(slot, coordinates) + text[index + 1],
            text[0],
          )
        : coordinates[slots[0].get('')!],
    );
    return (Array.isArray(this.#sample) ? items : items[0]) as T;
  }
}

export const spaceOf = <T>(sample: T): Space<T> => new Space(sample);
