import { commonOptions, targetOption } from '../../options/common.js';
import { number } from '../../options/kinds.js';
import { option } from '../../options/option.js';

export const options = {
  /** How many px you scroll to move the row by 1px. More is slower. */
  length: option(
    number('a number from 0.1 to 10', (value) => value >= 0.1 && value <= 10),
    1,
  ),
  ...targetOption,
  ...commonOptions,
};
