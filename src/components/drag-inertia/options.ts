import { commonOptions, targetOption } from '../../options/common.js';
import { amount, flag, keyword, pixels, time } from '../../options/kinds.js';
import { list } from '../../options/list-kinds.js';
import { option, type Kind } from '../../options/option.js';
import { selector } from '../../options/rare-kinds.js';
import { springOptions } from '../../options/spring.js';
import { parseNumber } from '../../options/text.js';
import { STRETCH } from '../../physics/rubber-band.js';

/** A number of px, or a percentage of the element's own size. */
export type Length = number | `${number}%`;

export const length: Kind<Length> = {
  accepts: 'a number of px, or a percentage',
  parse(given) {
    const value = parseNumber(given, { px: 1, '%': 1 });
    if (Math.abs(value) <= 1e9) return `${given}`.endsWith('%') ? `${value}%` : value;
  },
};

export const toPixels = (value: Length, size: number): number =>
  typeof value === 'number' ? value : (parseFloat(value) * size) / 100;

const snap: Kind<Length[], Length | string | readonly Length[]> = list(
  length,
  'a step, or a list of positions, in px or %',
  (positions) => positions.length > 0,
);

export const options = {
  /** The directions in which it moves. */
  axis: option(keyword(['both', 'x', 'y']), 'both'),
  /** What it stays within: `parent` or a selector. */
  bounds: option(selector),
  /** The part by which it is dragged. */
  handle: option(selector),
  /** Where it lands: `100` for every 100px, or a list such as `0, 50%, 100%` of its own size. `0` sends it back home. */
  snap: option(snap),
  /** When you change this, it moves to that place across. */
  x: option(length),
  /** When you change this, it moves to that place down. */
  y: option(length),
  /** How long a throw keeps its speed. More makes it coast further. */
  timeConstant: option(time, 350),
  /** Makes a throw go further or less far. By default it leaves at the pointer's speed. */
  power: option(amount),
  /** How far it stretches past its bounds; 0 is a hard stop. */
  elastic: option(amount, STRETCH),
  /** How far an arrow key moves it, in px. */
  step: option(pixels, 24),
  /** Writes its variables, and moves nothing. */
  still: option(flag, false),
  ...springOptions,
  ...targetOption,
  ...commonOptions,
};
