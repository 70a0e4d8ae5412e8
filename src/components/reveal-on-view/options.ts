import { atOption, commonOptions, springOptions, targetOption } from '../../options/common.js';
import {
  customProperty,
  easing,
  flag,
  fraction,
  number,
  time,
  timeOrFlag,
} from '../../options/kinds.js';
import { option, type Kind } from '../../options/option.js';
import { parseNumber } from '../../options/text.js';
import { presetKind } from './presets.js';

const margin: Kind<string, string | number> = {
  accepts: 'one to four lengths in px or %',
  parse(given) {
    const sides = `${given}`.split(/\s+/).map((side) => {
      const value = parseNumber(side, { px: 1, '%': 1 });
      return Math.abs(value) < 1e6 && value + (side.endsWith('%') ? '%' : 'px');
    });
    return sides.length < 5 && sides.every(Boolean) ? sides.join(' ') : undefined;
  },
};

const { duration: _duration, easing: _easing, ...springOnly } = springOptions;

export const options = {
  /** Which entrance: a preset, or the name of your own `@keyframes`. */
  preset: option(presetKind, 'fade-up'),
  /** How long the entrance takes. */
  duration: option(time, 600),
  /** How long to wait once it is in view. */
  delay: option(time, 0),
  /** How the entrance speeds up and slows down. A spring replaces it. */
  easing: option(easing, 'cubic-bezier(0.22, 1, 0.36, 1)'),
  /** How far it moves or blurs, in px; by default the preset's own distance. */
  distance: option(number('a number of px', () => true, { px: 1 })),
  /** Plays only the first time. Without it, it plays each time the content comes back into view. */
  once: option(flag, false),
  /** Plays the entrance backwards as the content leaves. */
  exit: option(flag, false),
  /** Brings the children in one by one, this far apart. With no value, 80 ms. */
  stagger: option(timeOrFlag(80)),
  /** How much of it must be on screen before it starts. */
  threshold: option(fraction, 0.15),
  /** Moves the edges of the screen, written like a CSS margin. `0 0 -100px` starts it 100px later. */
  margin: option(margin, '0px'),
  /** A variable of your own that runs from 0 to 1 during the entrance. */
  name: option(customProperty),
  ...springOnly,
  ...atOption,
  ...targetOption,
  ...commonOptions,
};
