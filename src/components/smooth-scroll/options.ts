import { commonOptions } from '../../options/common.js';
import { number, positive } from '../../options/kinds.js';
import { option } from '../../options/option.js';

export const options = {
  /** The share of the remaining way that is covered each 60 Hz frame. */
  lerp: option(
    number('a number above 0, at most 1', (value) => value > 0 && value <= 1, { '%': 0.01 }),
    0.1,
  ),
  /** Multiplies the distance of each turn of the wheel. */
  wheelMultiplier: option(positive, 1),
  ...commonOptions,
};
