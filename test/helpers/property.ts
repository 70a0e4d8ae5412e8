import { chai } from '@open-wc/testing';
import fc from 'fast-check';

/** Chai's guard against misspelt assertions takes most of a case's time, so only the first have it. */
const GUARDED_CASES = 5;

afterEach(() => (chai.config.useProxy = true));

/** Checks a property on the same cases every run, so that a failure can be repeated. */
export function check<T>(property: fc.IPropertyWithHooks<T>, numRuns = 200) {
  let cases = 0;
  property.beforeEach(() => void (chai.config.useProxy = cases++ < GUARDED_CASES));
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
