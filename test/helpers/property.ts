import fc from 'fast-check';

/** Checks a property on the same cases every run, so that a failure can be repeated. */
export function check<T>(property: fc.IProperty<T>, numRuns = 200) {
  fc.assert(property, { seed: 2026, numRuns, includeErrorInReport: true });
}

export function checkAsync<T>(property: fc.IAsyncProperty<T>, numRuns = 100) {
  return fc.assert(property, { seed: 2026, numRuns, includeErrorInReport: true });
}

/** Numbers spread evenly over a range; `fc.double` would crowd them around 0. */
export const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1e6 }).map((step) => min + ((max - min) * step) / 1e6);

/** Numbers spread evenly over the orders of magnitude of a range. */
export const magnitude = (min: number, max: number) =>
  between(Math.log(min), Math.log(max)).map(Math.exp);

/** `count + 1` evenly spaced numbers from `start` to `end`. */
export const spread = (start: number, end: number, count = 50) =>
  Array.from({ length: count + 1 }, (_, index) => start + ((end - start) * index) / count);
