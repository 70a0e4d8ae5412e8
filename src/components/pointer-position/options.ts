import { commonOptions, springOptions, targetOption } from '../../options/common.js';
import { flag, keyword, pixels } from '../../options/kinds.js';
import { option } from '../../options/option.js';

export const options = {
  /** The area in which the pointer is measured. */
  area: option(keyword(['self', 'viewport']), 'self'),
  /** Widens the area on every side, in px. */
  margin: option(pixels, 0),
  /** Also writes the pointer's place in px. */
  pixels: option(flag, false),
  ...springOptions,
  ...targetOption,
  ...commonOptions,
};
