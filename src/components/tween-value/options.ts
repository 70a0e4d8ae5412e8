import { easing, flag, keyword, time } from '../../options/kinds.js';
import { needing, option } from '../../options/option.js';
import { property, risingFractions, stops } from '../../options/rare-kinds.js';
import { repeatOption, valueOptions } from '../../options/value.js';
import { REPEAT_TYPES } from '../../values/repeats.js';

export const options = {
  /** The values to pass through. */
  values: option(stops, [0, 1], { needs: ['mixing'] }),
  /** Counts from 0 to the first number in its text, by default in 1.5 s once it is in view. */
  count: option(flag, false),
  /** When each value is reached, such as `0, 0.8, 1`. By default they are evenly spaced. */
  times: option(risingFractions, undefined, {
    needs: ['mixing'],
  }),
  /** The length of one run. */
  duration: option(time, 300),
  /** How it speeds up and slows down between two values. With `follow` the default is `linear`. */
  easing: option(easing, 'ease-out'),
  /** The property to write: a custom one, or an ordinary one such as `opacity`. */
  name: option(property, '--tween-value'),
  ...needing(['player', 'sleep'], repeatOption),
  /** How it repeats. `reverse` comes back like a rewound film. `mirror` comes back with the same easing as it went. */
  repeatType: option(keyword(REPEAT_TYPES), 'loop'),
  /** How long to wait between runs. */
  repeatDelay: option(time, 0),
  ...valueOptions,
};
