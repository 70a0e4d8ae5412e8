import { commonOptions } from '../../options/common.js';
import { flag, positive } from '../../options/kinds.js';
import { option } from '../../options/option.js';
import { axisOption } from '../../options/scroll.js';
import { springOptions } from '../../options/spring.js';

export const options = {
  /** Its length, in multiples of its own size. */
  pages: option(positive, 1),
  ...axisOption,
  /** Stops the visitor's scrolling; `scrollToPage` still works. */
  locked: option(flag, false),
  ...springOptions,
  ...commonOptions,
};
