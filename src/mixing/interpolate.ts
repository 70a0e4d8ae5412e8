import { checkArray, checkKeyword, refuse } from '../checks/check.js';
import { checkNumber } from '../checks/numbers.js';
import { parseEasing, type Easing } from '../physics/easing.js';
import { clamp, progressOf, segmentOf } from '../physics/math.js';
import { warnUnlike } from './coordinates.js';
import { EXTRAPOLATIONS } from './extrapolations.js';
import { checkMixable, Space, type Mixable, type Mixed } from './space.js';

export interface InterpolateOptions {
  /** What happens outside the range. @default 'extend' */
  extrapolate?: (typeof EXTRAPOLATIONS)[number];
  /** Shapes each segment. */
  easing?: Easing;
}

/** Gives the value at any share of the way between two others. */
export function mix<From extends Mixable, To extends Mixable>(
  from: From,
  to: To,
): (progress: number) => Mixed<From | To>;
export function mix(from: Mixable, to: Mixable): (progress: number) => Mixable {
  const space = new Space(checkMixable('from', from));
  const end = space.encode(checkMixable('to', to));
  const start = space.encode(from)!;
  if (!end) {
    warnUnlike(from, to);
    return (progress) => (progress < 0.5 ? from : to);
  }
  return (progress) =>
    space.decode(
      end.map((last, index) =>
        progress === 1 ? last : start[index] + (last - start[index]) * progress,
      ),
    );
}

/** Maps numbers in `range`, which may rise or fall, to the values in `output`. */
export function interpolate<Output extends Mixable>(
  range: readonly number[],
  output: readonly Output[],
  options?: InterpolateOptions,
): (input: number) => Mixed<Output>;
export function interpolate(
  range: readonly number[],
  output: readonly Mixable[],
  { extrapolate = 'extend', easing }: InterpolateOptions = {},
): (input: number) => Mixable {
  for (const stop of checkArray('range', range)) checkNumber('Each entry of range', stop);
  const direction = range[0] > range[range.length - 1] ? -1 : 1;
  const stops = range.map((stop) => stop * direction);
  if (stops.length < 2 || stops.some((stop, index) => stop < stops[index - 1])) {
    refuse('range', range, 'two or more numbers in order');
  }
  if (checkArray('output', output).length !== range.length) {
    refuse('output', output, `as long as range, which has ${range.length} entries`);
  }
  for (const entry of output) checkMixable('Each entry of output', entry);
  checkKeyword('extrapolate', extrapolate, EXTRAPOLATIONS);
  const ease = easing === undefined ? easing : parseEasing(easing);
  const mixers = output.slice(1).map((end, index) => mix(output[index], end));

  return (input) => {
    const position = input * direction;
    const index = segmentOf(stops, position);
    const progress = progressOf(position, stops[index], stops[index + 1]);
    if (position >= stops[0] && position <= stops[stops.length - 1]) {
      return mixers[index](ease ? ease(progress) : progress);
    }
    if (extrapolate === 'identity') return input;
    return mixers[index](extrapolate === 'clamp' ? clamp(progress) : progress);
  };
}
