import { commonOptions, targetOption } from '../../options/common.js';
import { flag, keyword, pixels } from '../../options/kinds.js';
import { option } from '../../options/option.js';
import { springOptions } from '../../options/spring.js';

export const options = {
  /** Where the pointer is measured: over the tag itself, or anywhere in the window. */
  area: option(keyword(['self', 'viewport']), 'self'),
  /** Widens the area on every side, in px. */
  margin: option(pixels, 0),
  /** Also writes the pointer's place in px. */
  pixels: option(flag, false),
  ...springOptions,
  ...targetOption,
  ...commonOptions,
};
