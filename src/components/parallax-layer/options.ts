import { commonOptions, springOptions, targetOption } from '../../options/common.js';
import { amount, customProperty, factor, flag, pixels, positive } from '../../options/kinds.js';
import { isAscending, list } from '../../options/list-kinds.js';
import { option } from '../../options/option.js';
import { scrollOptions } from '../../options/scroll.js';

const pages = list(
  amount,
  'a first and a last page',
  (ends) => ends.length === 2 && isAscending(ends),
);

export const options = {
  /** 0 moves with the page, below 0 slower, −1 stands still, and above 0 faster. */
  speed: option(factor, -0.2),
  /** Keeps its box in place, and moves its content, enlarged so that no edge shows. */
  cover: option(flag, false),
  /** Writes the offset for its descendants, and moves nothing. */
  still: option(flag, false),
  /** The largest offset in px; outside a scene, by default the viewport's size plus its own. */
  max: option(pixels),
  /** A custom property that gets its progress through the viewport, from 0 to 1. */
  name: option(customProperty),
  /** In a scene, the page on which it sits. */
  page: option(amount, 0),
  /** In a scene, its size in pages. */
  factor: option(positive, 1),
  /** In a scene, the two pages between which it is pinned. */
  sticky: option(pages),
  ...scrollOptions,
  ...springOptions,
  ...targetOption,
  ...commonOptions,
};
