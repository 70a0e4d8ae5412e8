// Values beyond one plain number: lists of stops, lengths, colours and strings.
import { describe } from '../checks/check.js';
import type { Option } from '../options/option.js';
import { interpolate } from '../mixing/interpolate.js';
import type { EasingFunction } from '../physics/cubic-bezier.js';
import { evenly } from '../physics/math.js';
import type { HostOf } from '../runtime/host.js';
import { createMapping } from './mapping.js';
import type { Value } from './value-output.js';

/** The value at each share of a run that passes through `values` at its `times`. */
function throughValues(
  host: HostOf<{ times: Option<number[] | undefined> }>,
  values: Value[],
  easing: EasingFunction,
): (progress: number) => Value {
  const { times = evenly(values.length) } = host.options;
  const fits = times.length === values.length;
  if (!fits)
    host.warn(`times is ${describe(times.join(', '))}, but must have as many entries as values.`);
  return interpolate(fits ? times : evenly(values.length), values, {
    easing,
    extrapolate: 'clamp',
  });
}

export const mixing = { createMapping, throughValues };

declare module '../dom/feature-registry.js' {
  interface Features {
    mixing: typeof mixing;
  }
}
