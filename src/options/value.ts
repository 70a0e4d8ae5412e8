import { EXTRAPOLATIONS } from '../mixing/interpolate.js';
import { atOption, commonOptions, targetOption } from './common.js';
import { anyNumber, flag, keyword, name, number, selector, time } from './kinds.js';
import { cssValues, isAscending, list } from './list-kinds.js';
import { option, type Kind } from './option.js';
import { parseNumber } from './text.js';

export const followOptions = {
  /** A selector for another tag, or an `<input>`, whose value drives this one. */
  follow: option(selector),
  /** Which of the followed tag's channels to read; by default its first. */
  channel: option(name),
};

const isOrdered = (stops: number[]): boolean =>
  isAscending(stops) || isAscending([...stops].reverse());

export const mappingOptions = {
  /** The numbers that come in, such as `0, 100`. */
  range: option(list(anyNumber, 'two or more numbers in order', isOrdered), [0, 1]),
  /** What each number of `range` turns into, such as `0, 2`. */
  output: option(cssValues),
  /** Beyond the ends of `range`, `extend` goes on, `clamp` stops, and `identity` gives the number unchanged. */
  extrapolate: option(keyword(EXTRAPOLATIONS), 'extend'),
};

export const playOptions = {
  /** When it starts: as the page loads, when it comes into view, on each click, or from a button or script. */
  trigger: option(keyword(['load', 'view', 'click', 'manual']), 'load'),
  /** How long to wait before moving. */
  delay: option(time, 0),
  /** Holds the motion where it is. */
  paused: option(flag, false),
};

const count: Kind<number, number | 'infinite'> = {
  accepts: 'a whole number from 0, or infinite',
  parse(given) {
    const value = /^infinit[ey]$/i.test(`${given}`) ? Infinity : parseNumber(given);
    return value >= 0 && Math.floor(value) === value ? value : undefined;
  },
};

export const repeatOption = {
  /** The number of extra runs, or `infinite`. */
  repeat: option(count, 0),
};

const isDecimals = (value: number): boolean => Number.isInteger(value) && value >= 0 && value <= 20;

export const valueOptions = {
  ...mappingOptions,
  ...followOptions,
  ...playOptions,
  /** Shows the number as text, in the element's language. */
  text: option(flag, false),
  /** The number of decimals in the text. */
  decimals: option(number('a whole number from 0 to 20', isDecimals), 0),
  /** Whether the text groups its digits. */
  grouping: option(flag, true),
  ...atOption,
  ...targetOption,
  ...commonOptions,
};
