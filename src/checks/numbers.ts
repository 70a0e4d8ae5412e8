import { refuse } from './check.js';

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
