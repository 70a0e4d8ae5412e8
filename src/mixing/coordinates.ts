import { describe, warn } from '../checks/check.js';

/** Turns values into lists of numbers, on which physics can work, and back. */
export interface Coordinates<T> {
  /** Gives nothing for a value of another shape. */
  encode(value: T): number[] | undefined;
  decode(coordinates: readonly number[]): T;
}

const NUMBER: Coordinates<number> = { encode: (value) => [value], decode: ([value]) => value };

/** For what moves only a number, and so need not carry the code for colours and strings. */
export const numberSpace = (): Coordinates<number> => NUMBER;

export function warnUnlike(from: unknown, to: unknown): void {
  warn(`${describe(from)} and ${describe(to)} differ in shape, so the value switches.`);
}
