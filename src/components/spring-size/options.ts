import { commonOptions, targetOption } from '../../options/common.js';
import { flag, keyword } from '../../options/kinds.js';
import { option } from '../../options/option.js';
import { springOptions } from '../../options/spring.js';

export const options = {
  /** Whether its height (`y`), its width (`x`) or both move by spring. */
  axis: option(keyword(['y', 'x', 'both']), 'y'),
  /** Does not resize the element, and only reports the moving size. */
  still: option(flag, false),
  ...springOptions,
  ...targetOption,
  ...commonOptions,
};
