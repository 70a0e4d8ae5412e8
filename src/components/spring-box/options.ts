import { commonOptions, springOptions } from '../../options/common.js';
import { selector } from '../../options/kinds.js';
import { option } from '../../options/option.js';

export const options = {
  /** Which element to cover: selectors between commas, of which the first that matches wins. */
  match: option(selector),
  ...springOptions,
  ...commonOptions,
};
