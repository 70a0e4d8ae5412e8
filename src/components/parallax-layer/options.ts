import { commonOptions, targetOption } from '../../options/common.js';
import { amount, factor, flag, pixels, positive } from '../../options/kinds.js';
import { needing, option } from '../../options/option.js';
import { customProperty, pageSpan } from '../../options/rare-kinds.js';
import { scrollOptions } from '../../options/scroll.js';
import { springOptions } from '../../options/spring.js';

export const options = {
  /** Below 0 is slower than the page, and above 0 is faster. At −1 it stands still. */
  speed: option(factor, -0.2),
  /** Keeps its box in place, and moves its content, enlarged so that no edge shows. */
  cover: option(flag, false, { needs: ['cover'] }),
  /** Moves nothing, and only gives `--parallax-offset` to your CSS. */
  still: option(flag, false),
  /** The furthest that it moves, in px. Outside a scene, the default is the window's size plus its own. */
  max: option(pixels),
  /** A custom property that gets its progress through the viewport, from 0 to 1. */
  name: option(customProperty),
  /** In a scene, the page on which it sits. */
  page: option(amount, 0),
  /** In a scene, its size in pages. */
  factor: option(positive, 1),
  /** In a scene, the two pages between which it is pinned. */
  sticky: option(pageSpan),
  ...scrollOptions,
  ...needing(['lag'], springOptions),
  ...targetOption,
  ...commonOptions,
};
