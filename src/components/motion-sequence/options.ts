import { atOption } from '../../options/at.js';
import { commonOptions } from '../../options/common.js';
import { flag, time } from '../../options/kinds.js';
import { option } from '../../options/option.js';
import { followOptions, playOptions, repeatOption } from '../../options/value.js';

export const options = {
  ...playOptions,
  /** Plays from the end to the start. A change turns it round where it is. */
  reversed: option(flag, false),
  ...repeatOption,
  /** The time that counts as 100% in a child's `at`. */
  timeFrame: option(time, 1000),
  ...followOptions,
  ...atOption,
  ...commonOptions,
};
