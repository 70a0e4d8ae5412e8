import { DEFAULT_OFFSET } from '../../dom/scroll/offset.js';
import { commonOptions, targetOption } from '../../options/common.js';
import { flag, property } from '../../options/kinds.js';
import { option } from '../../options/option.js';
import { scrollOffset } from '../../options/scroll-offset.js';
import { scrollOptions } from '../../options/scroll.js';

export const options = {
  /** Where it starts and ends: two pairs of an edge of the element and one of the viewport. */
  offset: option(scrollOffset, DEFAULT_OFFSET),
  /** Measures the whole scroller, in place of its own way through the viewport. */
  page: option(flag, false),
  /** Sets `data-direction` to `forward` or `back`, as its scroller last moved. */
  direction: option(flag, false),
  /** The property to write. */
  name: option(property, '--scroll-progress'),
  ...scrollOptions,
  ...targetOption,
  ...commonOptions,
};
