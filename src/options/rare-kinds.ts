// The kinds of option that no plain effect is given. Under the loader they come as a feature,
// and until then a stand-in lets any value pass: see embed/loader/awaited-kinds.ts.
import { lookUp } from '../checks/keyword.js';
import { OFFSET_FORM } from '../dom/scroll/offset.js';
import { whenLoaded } from '../dom/tree/load.js';
import { isElement } from '../dom/tree/nodes.js';
import { round } from '../physics/math.js';
import { springPresets } from '../physics/spring-presets.js';
import { amount, anyNumber, fraction, isName, number, text, time } from './kinds.js';
import { cssValue, isAscending, list } from './list-kinds.js';
import type { Kind } from './option.js';
import { scrollOffset } from './scroll-offset.js';
import { parseNumber } from './text.js';

export const name = /* @__PURE__ */ text('a name', isName);

export const springName: Kind<string> = {
  accepts: 'default, gentle, wobbly, stiff, slow, molasses or a registered spring',
  parse: (given, note) => name.parse(given, note),
  verify(spring, reject, isMarkup) {
    const check = (): unknown => lookUp(springPresets, spring) || reject();
    // A script may yet register it.
    if (isMarkup) whenLoaded(check);
    else check();
  },
};

export const bounce = /* @__PURE__ */ number(
  'a number strictly between -1 and 1',
  (value) => Math.abs(value) < 1,
  { '%': 0.01 },
);

/** Each level of brackets can multiply the time that a match takes. */
const DEEPEST_SELECTOR = 5;

function nestingOf(selector: string): number {
  let depth = 0;
  const depths = [...selector].map((sign) => (depth += sign === '(' ? 1 : sign === ')' ? -1 : 0));
  return Math.max(...depths);
}

/** From script, an element will do as well. */
export const selector: Kind<string | Element> = {
  accepts: 'a CSS selector (at most 5 brackets deep)',
  isSelector: true,
  needs: ['selectors'],
  parse(given, note) {
    const isValid = (text: string): boolean =>
      nestingOf(text) <= DEEPEST_SELECTOR && !new DocumentFragment().querySelector(text);
    return isElement(given) ? given : text('', isValid).parse(given, note);
  },
};

const isCustomProperty = (name: string): boolean => /^--[\p{L}\d_-]+$/u.test(name);

export const customProperty = /* @__PURE__ */ text(
  'a custom property such as --shown',
  isCustomProperty,
);

export const property = /* @__PURE__ */ text(
  'a CSS property such as --size or opacity',
  (name) => isCustomProperty(name) || CSS.supports(name, 'inherit'),
);

function isMediaQuery(query: string): boolean {
  // The browser accepts anything in brackets, but then neither it nor its opposite matches.
  if (/^\([^,]*$/.test(query)) return matchMedia(`${query},not (${query})`).matches;
  // It also takes any lone word for a kind of medium that never matches.
  const isPlausible = /\(|^(not |only )?(all|screen|print)$/i.test(query);
  return isPlausible && matchMedia(query).media !== 'not all';
}

export const mediaQuery = /* @__PURE__ */ text(
  'a media query such as (min-width: 48em)',
  isMediaQuery,
);

export const margin: Kind<string, string | number> = {
  accepts: 'one to four lengths in px or % (under 1e6)',
  parse(given) {
    const sides = `${given}`.split(/\s+/).map((side) => {
      const value = parseNumber(side, { px: 1, '%': 1 });
      return Math.abs(value) < 1e6 && value + (side.endsWith('%') ? '%' : 'px');
    });
    return sides.length < 5 && sides.every(Boolean) ? sides.join(' ') : undefined;
  },
};

export const placement: Kind<string | number> = {
  accepts: 'a time such as 0.5s, +200 or -200, a percentage, "with" or "<"',
  parse(given, note) {
    if (/^(with|<)$/i.test(`${given}`)) return '<';
    const [, sign, size, percent] = /^([-+]?)(.*?)(%?)$/s.exec(`${given}`)!;
    const value = (percent ? amount : time).parse(typeof given === 'number' ? +size : size, note);
    if (value === undefined) return;
    return sign || percent ? sign + round(value, 3) + percent : value;
  },
};

export const repeats: Kind<number, number | 'infinite'> = {
  accepts: 'a whole number from 0, or infinite',
  parse(given) {
    const value = /^infinit[ey]$/i.test(`${given}`) ? Infinity : parseNumber(given);
    return value >= 0 && Math.floor(value) === value ? value : undefined;
  },
};

export const decimals = /* @__PURE__ */ number(
  'a whole number from 0 to 20',
  (value) => Number.isInteger(value) && value >= 0 && value <= 20,
);

export const stops = /* @__PURE__ */ list(
  cssValue,
  'two or more numbers, or CSS values that load nothing',
);

export const orderedNumbers = /* @__PURE__ */ list(
  anyNumber,
  'two or more numbers in order',
  (numbers) => isAscending(numbers) || isAscending([...numbers].reverse()),
);

export const risingFractions = /* @__PURE__ */ list(
  fraction,
  'two or more rising numbers from 0 to 1',
  isAscending,
);

export const pageSpan = /* @__PURE__ */ list(
  amount,
  'a first and a last page',
  (ends) => ends.length === 2 && isAscending(ends),
);

export const scrubOffset: typeof scrollOffset = {
  accepts: OFFSET_FORM,
  parse: (given, note) => scrollOffset.parse(given, note),
};
