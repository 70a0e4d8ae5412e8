import { describe } from '../checks/check.js';
import { interpolate } from '../mixing/interpolate.js';
import type { mappingOptions } from '../options/value.js';
import { evenly } from '../physics/math.js';
import type { HostOf } from '../runtime/host.js';

export type Mapping = (value: number | string) => number | string;

/** The map that `range`, `output` and `extrapolate` describe. */
export function createMapping(host: HostOf<typeof mappingOptions>): Mapping {
  const { range, output, extrapolate } = host.options;
  if (!output && extrapolate !== 'clamp') return (value) => value;
  const ends = output ?? range;
  if (range.length !== ends.length && range.length > 2) {
    host.warn(`range is ${describe(range.join(', '))}, but must have as many entries as output.`);
  }
  const [first] = range;
  const span = range[range.length - 1] - first;
  const stops =
    range.length === ends.length ? range : evenly(ends.length).map((share) => first + share * span);
  const map = interpolate(stops, ends, { extrapolate });
  return (value) => (typeof value === 'number' ? map(value) : value);
}
