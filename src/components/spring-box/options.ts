import { commonOptions, springOptions } from '../../options/common.js';
import { selector } from '../../options/kinds.js';
import { option } from '../../options/option.js';

export const options = {
  /** Selectors between commas, tried in order among the descendants of its parent. */
  match: option(selector),
  ...springOptions,
  ...commonOptions,
};
