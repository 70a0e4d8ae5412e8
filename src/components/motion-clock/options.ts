import { commonOptions } from '../../options/common.js';
import { factor, flag } from '../../options/kinds.js';
import { option } from '../../options/option.js';
import { name } from '../../options/rare-kinds.js';
import { followOptions, mappingOptions } from '../../options/value.js';

export const options = {
  /** The speed of all the motion inside: 0.5 is half, and 2 is double. */
  scale: option(factor, 1),
  /** Holds all motion inside. */
  paused: option(flag, false),
  /** Ties it to the script's `clock(name)`. */
  name: option(name),
  ...followOptions,
  ...mappingOptions,
  ...commonOptions,
};
