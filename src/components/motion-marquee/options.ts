import { commonOptions } from '../../options/common.js';
import { flag, keyword, number } from '../../options/kinds.js';
import { option } from '../../options/option.js';

export const options = {
  /** In px a second. It runs to the left, or to the right in right-to-left text. A negative speed goes the other way. */
  speed: option(
    number('a number of px, from -1e9 to 1e9', () => true, { px: 1 }),
    60,
  ),
  /** The direction of the row. With `y`, give it a height. */
  axis: option(keyword(['x', 'y']), 'x'),
  /** What a mouse over it does. `slow` is a quarter of the speed. */
  hover: option(keyword(['pause', 'slow', 'none']), 'pause'),
  /** Holds it where it is. */
  paused: option(flag, false),
  ...commonOptions,
};
