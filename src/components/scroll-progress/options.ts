import { DEFAULT_OFFSET, OFFSET_FORM, parseOffset } from '../../dom/scroll/offset.js';
import { commonOptions, targetOption } from '../../options/common.js';
import { flag, property } from '../../options/kinds.js';
import { option, type Kind } from '../../options/option.js';
import { scrollOptions } from '../../options/scroll.js';

const offset: Kind<string, string | readonly string[]> = {
  accepts: OFFSET_FORM,
  parse: (given) => parseOffset(given) && `${given}`,
};

export const options = {
  /** Where it starts and ends: two pairs of an edge of the element and one of the viewport. */
  offset: option(offset, DEFAULT_OFFSET),
  /** Measures the whole scroller, in place of its own way through the viewport. */
  page: option(flag, false),
  /** The property to write. */
  name: option(property, '--scroll-progress'),
  ...scrollOptions,
  ...targetOption,
  ...commonOptions,
};
