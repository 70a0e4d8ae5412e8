import { DEFAULT_OFFSET } from '../../dom/scroll/offset.js';
import { commonOptions, targetOption } from '../../options/common.js';
import { flag } from '../../options/kinds.js';
import { option } from '../../options/option.js';
import { property } from '../../options/rare-kinds.js';
import { scrollOffset } from '../../options/scroll-offset.js';
import { scrollOptions } from '../../options/scroll.js';

export const options = {
  /** When it is 0, and when it is 1. Each pair is an edge of the element, and the edge of the window that it meets. */
  offset: option(scrollOffset, DEFAULT_OFFSET),
  /** Measures the whole page, or its scroller, from top to bottom. */
  page: option(flag, false),
  /** Sets `data-direction` to `forward` or `back`, as its scroller last moved. */
  direction: option(flag, false),
  /** The property to write. */
  name: option(property, '--scroll-progress'),
  ...scrollOptions,
  ...targetOption,
  ...commonOptions,
};
