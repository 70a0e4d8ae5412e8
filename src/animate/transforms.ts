import { native } from '../dom/native.js';
import type { Mixable } from '../mixing/space.js';

type Values = Record<string, Mixable>;

/** Those with no CSS property of their own, in the order in which they apply. */
const FUNCTIONS = ['rotateX', 'rotateY', 'rotateZ', 'skew', 'skewX', 'skewY'];

/** The CSS property that a transform key shares with others. */
export function sharedPropertyOf(key: string): string | undefined {
  if (/^([xyz]|translate[XYZ])$/.test(key)) return 'translate';
  if (/^scale[XY]?$/.test(key)) return 'scale';
  if (FUNCTIONS.includes(key)) return 'transform';
}

const canonical = (key: string): string =>
  key.replace(/^translate(.)/, (_, axis) => axis.toLowerCase());

/** Splits at the spaces that are outside brackets. */
function wordsOf(text: string): string[] {
  let depth = 0;
  const marked = text.replace(/[() ]/g, (mark) => {
    depth += Number(mark === '(') - Number(mark === ')');
    return mark === ' ' && !depth ? '|' : mark;
  });
  return text && text !== 'none' ? marked.split('|') : [];
}

/** An element's transform keys, which move independently though they share CSS properties. */
export class Transforms {
  readonly #element: HTMLElement;
  readonly #values: Values = {};
  readonly #loaded = new Set<string>();
  readonly #written = new Set<string>();
  /** The author's own `transform`, which ours is added to. */
  #base = '';

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  read(key: string): Mixable {
    const property = sharedPropertyOf(key)!;
    if (!this.#isCurrent(property)) this.#load(property);
    return this.#values[canonical(key)] ?? '0deg';
  }

  write(key: string, value: Mixable): void {
    const property = sharedPropertyOf(key)!;
    if (!this.#loaded.has(property)) this.#load(property);
    this.#values[canonical(key)] = value;
    this.#written.add(property);
    native(this.#element).style.setProperty(property, this.css(property));
  }

  /** The property's text, with some keys changed if given. */
  css(property: string, changes?: Values): string {
    const values = changes ? { ...this.#values } : this.#values;
    for (const key in changes) values[canonical(key)] = changes[key];
    const { x, y, z, scale, scaleX, scaleY } = values;
    if (property === 'translate') return z === '0px' ? `${x} ${y}` : `${x} ${y} ${z}`;
    if (property === 'transform') {
      return (
        this.#base +
        FUNCTIONS.map((name) => (values[name] ? ` ${name}(${values[name]})` : '')).join('')
      );
    }
    return scaleX === 1 && scaleY === 1
      ? `${scale}`
      : `calc(${scale} * ${scaleX}) calc(${scale} * ${scaleY})`;
  }

  /** Whether the element still has what we last wrote. Only the browser can compare the texts. */
  #isCurrent(property: string): boolean {
    if (!this.#written.has(property)) return false;
    const { style } = native(this.#element);
    const inline = style.getPropertyValue(property);
    style.setProperty(property, this.css(property));
    if (style.getPropertyValue(property) === inline) return true;
    style.setProperty(property, inline);
    this.#written.delete(property);
    return false;
  }

  #load(property: string): void {
    const computed = getComputedStyle(this.#element).getPropertyValue(property);
    const words = wordsOf(computed);
    this.#loaded.add(property);
    if (property === 'translate') {
      const [x = '0px', y = '0px', z = '0px'] = words;
      Object.assign(this.#values, { x, y, z });
    } else if (property === 'scale') {
      const [scaleX = 1, scaleY = scaleX] = words.map(Number);
      Object.assign(
        this.#values,
        scaleX === scaleY ? { scale: scaleX, scaleX: 1, scaleY: 1 } : { scale: 1, scaleX, scaleY },
      );
    } else {
      this.#base = wordsOf(native(this.#element).style.transform || computed).join(' ');
      for (const name of FUNCTIONS) delete this.#values[name];
    }
  }
}
