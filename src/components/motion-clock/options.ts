import { commonOptions } from '../../options/common.js';
import { factor, flag, name } from '../../options/kinds.js';
import { option } from '../../options/option.js';
import { followOptions, mappingOptions } from '../../options/value.js';

export const options = {
  /** How fast time runs inside. Below 0, endless repeats run backwards and all else holds. */
  scale: option(factor, 1),
  /** Holds all motion inside. */
  paused: option(flag, false),
  /** Ties it to the script's `clock(name)`. */
  name: option(name),
  ...followOptions,
  ...mappingOptions,
  ...commonOptions,
};
