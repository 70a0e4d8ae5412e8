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
  /** The entrance: a built-in or registered preset, the name of an `@keyframes`, or `none`. */
  preset: option(presetKind, 'fade-up'),
  /** How long the entrance takes. */
  duration: option(time, 600),
  /** How long to wait once it is in view. */
  delay: option(time, 0),
  /** The shape of the entrance. Spring attributes replace it. */
  easing: option(easing, 'cubic-bezier(0.22, 1, 0.36, 1)'),
  /** How far it moves or blurs, in px; by default the preset's own distance. */
  distance: option(number('a number of px', () => true, { px: 1 })),
  /** Stays revealed. Without it, content resets once it is wholly out of view. */
  once: option(flag, false),
  /** Plays backwards once it falls below `threshold`. */
  exit: option(flag, false),
  /** Reveals each child, those that enter together this far apart; 80 ms when bare. */
  stagger: option(timeOrFlag(80)),
  /** The share that must be visible. */
  threshold: option(fraction, 0.15),
  /** Grows or shrinks the viewport, as a CSS margin. */
  margin: option(margin, '0px'),
  /** A custom property that runs from 0 to 1; `--reveal` with `preset="none"`. */
  name: option(customProperty),
  ...springOnly,
  ...atOption,
  ...targetOption,
  ...commonOptions,
};
