export function clamp(value: number, min = 0, max = 1): number {
  return Math.min(Math.max(value, min), max);
}

/** Looked up, since every written value is rounded and `**` is slow. */
const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];

/** Rounds to at most nine decimals, and never gives −0. */
export function round(value: number, decimals = 4): number {
  const scale = POWERS_OF_TEN[decimals];
  return Math.round(value * scale) / scale + 0;
}

/** How far `value` is from `start` to `end`. A range of no length is all before or all after. */
export function progressOf(value: number, start: number, end: number): number {
  return start === end ? Number(value >= end) : (value - start) / (end - start);
}

/** `count` numbers spread evenly from 0 to 1. */
export function evenly(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index / (count - 1 || 1));
}

/** The index of the pair of ascending `stops` that holds `value`, or of the nearer outer pair. */
export function segmentOf(stops: readonly number[], value: number): number {
  let index = 0;
  while (index < stops.length - 2 && value >= stops[index + 1]) index++;
  return index;
}

/** The first number up to `high` that passes `test`, given that all later ones pass too. */
export function bisect(test: (value: number) => boolean, high: number): number {
  let low = 0;
  for (let step = 0; step < 24; step++) {
    const middle = (low + high) / 2;
    if (test(middle)) high = middle;
    else low = middle;
  }
  return high;
}

export function nearest(points: readonly number[], value: number): number {
  return points.reduce((best, point) =>
    Math.abs(point - value) < Math.abs(best - value) ? point : best,
  );
}
