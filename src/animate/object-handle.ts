import type { Mixable } from '../mixing/space.js';
import type { Handle } from './handle.js';

/** A vector, a colour or an array, as renderers such as three.js have them. */
interface Compound {
  getStyle?(): string;
  toArray?(): unknown[];
  set?(...parts: unknown[]): void;

  [part: string]: unknown;
}

const AXES = [...'xyzw'];

/** A vector has a `length` too, but as a method. */
const isList = (compound: Compound): compound is Compound & ArrayLike<unknown> =>
  typeof compound.length === 'number';

function readCompound(compound: Compound): Mixable {
  if (compound.getStyle) return compound.getStyle();
  const parts =
    compound.toArray?.() ??
    (!isList(compound) ? AXES.map((axis) => compound[axis]) : Array.from(compound));
  // Euler angles end with the name of their order.
  return parts.filter((part) => typeof part === 'number');
}

/** A number stands for every part of a vector. To a colour it is a hex code. */
function spread(compound: Compound, value: Mixable): Mixable {
  const parts = typeof value === 'number' && readCompound(compound);
  return Array.isArray(parts) && parts.length ? parts.map(() => value as number) : value;
}

/** The parts that a short list leaves out, which `set` would make undefined. */
function unchanged(compound: Compound, given: number): unknown[] {
  return compound.getStyle ? [] : (readCompound(compound) as number[]).slice(given);
}

/** In place, since a renderer holds on to the object itself. */
function fill(compound: Compound, value: Mixable): void {
  const parts = [value].flat();
  if (isList(compound)) Object.assign(compound, parts);
  else if (compound.set) compound.set(...parts, ...unchanged(compound, parts.length));
  else parts.forEach((part, index) => (compound[AXES[index]] = part));
}

export function createObjectHandle(object: object): Handle {
  const keys = object as Record<string, Compound | Mixable | undefined>;
  const isCompound = (key: string): boolean => !!keys[key] && typeof keys[key] === 'object';
  const read = (key: string): Mixable | undefined =>
    isCompound(key) ? readCompound(keys[key] as Compound) : (keys[key] as Mixable);
  const write = (key: string, value: Mixable): void => {
    if (isCompound(key)) fill(keys[key] as Compound, value);
    else keys[key] = value;
  };
  return {
    read,
    write,
    withUnit: (key, value) => (isCompound(key) ? spread(keys[key] as Compound, value) : value),
    save(key) {
      const value = read(key);
      return () => write(key, value!);
    },
  };
}
