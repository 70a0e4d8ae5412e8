import { commonOptions, targetOption } from '../../options/common.js';
import { amount, fraction, keyword, positive } from '../../options/kinds.js';
import { option } from '../../options/option.js';
import { scrollOptions } from '../../options/scroll.js';

export const options = {
  /** Whether speed is the px scrolled in a frame, or px over the time between scrolls. */
  sampleMode: option(keyword(['delta', 'time']), 'delta'),
  /** How strongly scrolling drives it. Raise it to get the full effect at a slower scroll. */
  dampening: option(amount, 0.35),
  /** The share of the velocity that is kept each 60 Hz frame. */
  friction: option(fraction, 0.92),
  /** Multiplies `friction`. Lower it to come to rest sooner. */
  attraction: option(fraction, 0.96),
  /** The raw velocity below which it comes to rest. */
  threshold: option(amount, 0.02),
  /** The speed that counts as 1. Lower it for a stronger effect. */
  maxVelocity: option(positive, 200),
  ...scrollOptions,
  ...targetOption,
  ...commonOptions,
};
