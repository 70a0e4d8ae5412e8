import { commonOptions } from '../../options/common.js';
import { number, positive } from '../../options/kinds.js';
import { option } from '../../options/option.js';

export const options = {
  /** How quickly it catches up: the share of the way that it covers in a 60th of a second. Lower is softer. */
  lerp: option(
    number('a number above 0, at most 1', (value) => value > 0 && value <= 1, { '%': 0.01 }),
    0.1,
  ),
  /** Multiplies the distance of each turn of the wheel. */
  wheelMultiplier: option(positive, 1),
  ...commonOptions,
};
