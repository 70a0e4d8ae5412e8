import { commonOptions } from '../../options/common.js';
import { option } from '../../options/option.js';
import { selector } from '../../options/rare-kinds.js';
import { springOptions } from '../../options/spring.js';

export const options = {
  /** Which element to cover: selectors between commas, of which the first that matches wins. */
  match: option(selector),
  ...springOptions,
  ...commonOptions,
};
