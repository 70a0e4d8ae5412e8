/** A value as a message shows it: short, and with text in quotes. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `"${value.slice(0, 80)}"`;
  if (Array.isArray(value)) return `[${value.slice(0, 8).map(describe).join(', ')}]`;
  return Object(value) === value ? `of type ${typeof value}` : String(value);
}

/** Throws an error that names an argument, what it is, and what it may be. */
export function refuse(name: string, value: unknown, accepted: string): never {
  const Kind = typeof value === 'number' ? RangeError : TypeError;
  throw new Kind(`${name} is ${describe(value)}, but must be ${accepted}.`);
}

export function warn(message: string): void {
  console.warn(`Springwire: ${message}`);
}

export type Check<T> = (name: string, value: unknown) => T;

export function numberCheck(accepted: string, fits: (value: number) => boolean): Check<number> {
  return (name, value) =>
    typeof value === 'number' && fits(value) ? value : refuse(name, value, accepted);
}

/** Products of a few such numbers stay far from overflow. */
const LARGEST = 1e15;

export const checkNumber = /* @__PURE__ */ numberCheck(
  'a finite number, at most 1e15 in size',
  (value) => Math.abs(value) <= LARGEST,
);

export function between(min: number, max: number): Check<number> {
  return numberCheck(`a number from ${min} to ${max}`, (value) => value >= min && value <= max);
}

export const checkPositive = /* @__PURE__ */ numberCheck(
  'a number above 0, from 1e-9 to 1e9',
  (value) => value >= 1e-9 && value <= 1e9,
);

export const checkAmount = /* @__PURE__ */ between(0, 1e9);

export const checkShare = /* @__PURE__ */ numberCheck(
  'a number strictly between 0 and 1',
  (value) => value > 0 && value < 1,
);

export const checkCount = /* @__PURE__ */ numberCheck(
  'a whole number from 0, or infinite',
  (value) => value >= 0 && Math.floor(value) === value,
);

export function checkFunction<T>(name: string, value: T): T {
  return typeof value === 'function' ? value : refuse(name, value, 'a function');
}

export function checkObject<T>(name: string, value: T): T {
  return value && typeof value === 'object' ? value : refuse(name, value, 'an object');
}

export function checkArray<T>(name: string, value: T): T {
  return Array.isArray(value) ? value : refuse(name, value, 'an array');
}

export function checkKeyword<K extends string>(
  name: string,
  value: unknown,
  keywords: readonly K[],
): K {
  if (keywords.includes(value as K)) return value as K;
  return refuse(name, value, `one of ${keywords.join(', ')}`);
}
