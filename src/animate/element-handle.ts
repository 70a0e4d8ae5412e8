import { refuse } from '../checks/check.js';
import { toKebabCase } from '../dom/case.js';
import { native } from '../dom/native.js';
import type { Mixable } from '../mixing/space.js';
import { round } from '../physics/math.js';
import type { Handle } from './handle.js';
import { sharedPropertyOf, Transforms } from './transforms.js';

const SCROLL = /^scroll(Top|Left)$/;
/** A stroke is drawn through its dashes, on a path whose length is declared to be 1. */
const STROKE: Record<string, string> = {
  pathLength: 'stroke-dasharray',
  pathOffset: 'stroke-dashoffset',
};
/** The functions that change nothing at 1, where all the others do at 0. */
const NEUTRAL_AT_ONE = /^(scale|brightness|contrast|saturate|opacity)/;

const units = new Map<string, string>();

function unitOf(property: string): string {
  if (!units.has(property)) {
    const unit = ['', 'px', 'deg'].find((each) => CSS.supports(property, `1${each}`));
    units.set(property, property === 'transform' ? 'deg' : (unit ?? ''));
  }
  return units.get(property)!;
}

/** What `none` is, in the shape of a transform, filter or shadow. */
function neutralLike(partner: string): string {
  return partner.replace(/([\w-]+)\([^()]*\)|[-.\d]+/g, (whole, name?: string) => {
    if (name && /rgb|hsl|lab|lch|color/.test(name)) return 'transparent';
    const neutral = Number(NEUTRAL_AT_ONE.test(name ?? ''));
    return whole.replace(/(^|[(\s,])[-.\d]+%?/g, `$1${neutral}`);
  });
}

export class ElementHandle implements Handle {
  readonly #element: HTMLElement;
  readonly #transforms: Transforms;

  constructor(element: HTMLElement) {
    this.#element = element;
    this.#transforms = new Transforms(element);
  }

  propertyOf(key: string): string | undefined {
    const own = sharedPropertyOf(key) ?? STROKE[key];
    if (own || key.startsWith('--')) return own ?? key;
    const element = this.#element;
    const isSvg = 'ownerSVGElement' in element;
    const isAttribute =
      isSvg &&
      (key === 'd' ||
        (key !== 'transform' && 'baseVal' in Object(native(element)[key as keyof HTMLElement])) ||
        key === 'points');
    if (SCROLL.test(key) || isAttribute) return;
    if (key in native(element).style) return toKebabCase(key);
    if (!isSvg)
      refuse('The key', key, 'a CSS property, a transform such as x, scrollTop or scrollLeft');
  }

  withUnit(key: string, value: Mixable): Mixable {
    const property = typeof value === 'number' && this.propertyOf(key);
    return property && unitOf(property) ? value + unitOf(property) : value;
  }

  read(key: string): Mixable | undefined {
    const element = this.#element;
    const property = this.propertyOf(key);
    if (SCROLL.test(key)) return native(element)[key as 'scrollTop'];
    if (sharedPropertyOf(key)) return this.#transforms.read(key);
    const text = (
      property
        ? getComputedStyle(element).getPropertyValue(property)
        : (native(element).getAttribute(key) ?? '')
    ).trim();
    if (key === 'pathLength')
      return native(element).getAttribute(key) === '1' && text !== 'none' ? parseFloat(text) : 1;
    if (key === 'pathOffset') return 0 - parseFloat(text) || 0;
    return text ? (Number.isNaN(Number(text)) ? text : Number(text)) : undefined;
  }

  resolve(key: string, value: Mixable, partner: Mixable): Mixable {
    const property = this.propertyOf(key);
    if (!property || sharedPropertyOf(key)) return value;
    if (value === 'none') return key === 'scale' ? 1 : neutralLike(`${partner}`);
    if (partner === 'none' && !/shadow/.test(property)) return value;
    const restore = this.save(key);
    this.write(key, value);
    const computed = this.read(key);
    restore();
    return computed ?? value;
  }

  write(key: string, exact: Mixable): void {
    const element = this.#element;
    const value = typeof exact === 'number' ? round(exact, 5) : exact;
    const text = Array.isArray(value) ? value.join(' ') : `${value}`;
    if (key.startsWith('--')) return native(element).style.setProperty(key, text);
    const property = this.propertyOf(key);
    if (sharedPropertyOf(key)) this.#transforms.write(key, value);
    else if (SCROLL.test(key)) {
      native(element).scrollTo({
        [key === 'scrollTop' ? 'top' : 'left']: Number(value),
        behavior: 'instant',
      });
    } else if (key in STROKE) {
      native(element).setAttribute('pathLength', '1');
      native(element).style.setProperty(
        property!,
        key === 'pathLength' ? `${Math.max(+value, 0)} 1` : `${-value}`,
      );
    } else if (property) native(element).style.setProperty(property, text);
    else native(element).setAttribute(key, text);
  }

  save(key: string): () => void {
    const element = this.#element;
    const property = this.propertyOf(key);
    const isShared = sharedPropertyOf(key);
    const inline = property && native(element).style.getPropertyValue(property);
    const value = isShared || SCROLL.test(key) ? this.read(key) : undefined;
    const whole = isShared && this.#transforms.css(property!);
    const attribute = key in STROKE ? 'pathLength' : !property && value === undefined && key;
    const text = attribute && native(element).getAttribute(attribute);
    return () => {
      if (value !== undefined) this.write(key, value);
      // Another key of a shared property may have moved since, and must stay.
      if (property && (!isShared || whole === this.#transforms.css(property)))
        native(element).style.setProperty(property, inline!);
      if (attribute)
        native(element)[text === null ? 'removeAttribute' : 'setAttribute'](
          attribute,
          text as string,
        );
    };
  }

  preview(property: string, values: Record<string, Mixable>): string {
    const isOwn = property in values && !sharedPropertyOf(property);
    return isOwn ? `${values[property]}` : this.#transforms.css(property, values);
  }
}
