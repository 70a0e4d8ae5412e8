import { EXTRAPOLATIONS } from '../mixing/extrapolations.js';
import { atOption } from './at.js';
import { commonOptions, targetOption } from './common.js';
import { flag, keyword, time } from './kinds.js';
import { option } from './option.js';
import { decimals, name, orderedNumbers, repeats, selector, stops } from './rare-kinds.js';

export const followOptions = {
  /** A selector for another tag, or an `<input>`, whose value drives this one. */
  follow: option(selector, undefined, { needs: ['follow'] }),
  /** Which of the followed tag's channels to read; by default its first. */
  channel: option(name),
};

export const mappingOptions = {
  /** The numbers that come in, such as `0, 100`. */
  range: option(orderedNumbers, [0, 1]),
  /** What each number of `range` turns into, such as `0, 2`. */
  output: option(stops, undefined, { needs: ['mixing'] }),
  /** Beyond the ends of `range`, `extend` goes on, `clamp` stops, and `identity` gives the number unchanged. */
  extrapolate: option(keyword(EXTRAPOLATIONS), 'extend', { needs: ['mixing'] }),
};

export const playOptions = {
  /** When it starts: as the page loads, when it comes into view, on each click, or from a button or script. */
  trigger: option(keyword(['load', 'view', 'click', 'manual']), 'load'),
  /** How long to wait before moving. */
  delay: option(time, 0),
  /** Holds the motion where it is. */
  paused: option(flag, false),
};

export const repeatOption = {
  /** The number of extra runs, or `infinite`. */
  repeat: option(repeats, 0),
};

export const valueOptions = {
  ...mappingOptions,
  ...followOptions,
  ...playOptions,
  /** Shows the number as text, in the element's language. */
  text: option(flag, false, { needs: ['text'] }),
  /** With `text` or `count`, turns each digit like the wheel of an odometer. */
  roll: option(flag, false, { needs: ['roll'] }),
  /** The number of decimals in the text. */
  decimals: option(decimals, 0),
  /** Whether the text groups its digits. */
  grouping: option(flag, true),
  ...atOption,
  ...targetOption,
  ...commonOptions,
};
