import { matchKeyword } from '../checks/keyword.js';
import { features } from '../dom/feature-registry.js';
import type { Easing } from '../physics/easing.js';
import type { Kind } from './option.js';
import { parseNumber } from './text.js';

export function number(
  accepts: string,
  fits: (value: number) => boolean,
  units?: Record<string, number>,
): Kind<number> {
  return {
    accepts,
    parse(given) {
      const value = parseNumber(given, units);
      // Within these sizes no product or quotient overflows.
      const size = Math.abs(value);
      return size <= 1e9 && (!size || size >= 1e-9) && fits(value) ? value : undefined;
    },
  };
}

const isNotNegative = (value: number): boolean => value >= 0;

export const anyNumber = /* @__PURE__ */ number('a number', () => true);
export const amount = /* @__PURE__ */ number('a number from 0', isNotNegative);
export const positive = /* @__PURE__ */ number('a number above 0', (value) => value > 0);
export const factor = /* @__PURE__ */ number('a number or a percentage', () => true, { '%': 0.01 });
export const pixels = /* @__PURE__ */ number('a number of px from 0', isNotNegative, { px: 1 });
export const fraction = /* @__PURE__ */ number(
  'a number from 0 to 1, or a percentage',
  (value) => value >= 0 && value <= 1,
  { '%': 0.01 },
);

const TIME_UNITS = { ms: 1, s: 1000 };

export const time: Kind<number> = {
  accepts: 'a time such as 600, 600ms or 0.6s',
  parse(given, note) {
    const ms = number('', isNotNegative, TIME_UNITS).parse(given, note);
    if (ms && ms < 10 && typeof given === 'string' && !/s$/i.test(given)) {
      note('that is in ms: seconds need an "s"');
    }
    return ms;
  },
};

export const flag: Kind<boolean> = {
  accepts: 'true or false',
  parse(given) {
    if (Object(given) !== given) return !/^(false|0|no|off)$/i.test(String(given));
  },
};

/** A time that may also stand bare, as a flag does. */
export function timeOrFlag(bare: number): Kind<number | false, number | boolean> {
  return {
    accepts: time.accepts,
    parse(given, note) {
      if (/^(true|yes|on|stagger|)$/i.test(`${given}`)) return bare;
      return /^(false|no|off)$/i.test(`${given}`) ? false : time.parse(given, note);
    },
  };
}

export function keyword<const Word extends string>(words: readonly Word[]): Kind<Word> {
  return {
    accepts: `one of ${words.join(', ')}`,
    parse: (given) => (typeof given === 'string' ? matchKeyword(given, words) : undefined),
  };
}

/** Text that passes a test, which may also refuse it by throwing. */
export function text(accepts: string, test: (text: string) => unknown): Kind<string> {
  return {
    accepts,
    parse(given) {
      try {
        return typeof given === 'string' && given && test(given) ? given : undefined;
      } catch {
        return undefined;
      }
    },
  };
}

export const isName = (name: string): boolean => /^[\p{L}_-][\p{L}\d_ -]*$/u.test(name);

/** Any text passes until the feature has come, which then checks it. */
export const easing: Kind<Easing> = {
  accepts: 'a CSS easing, or a name such as easeInQuad',
  needs: ['easing'],
  parse: (given, note) =>
    typeof given === 'function'
      ? (given as Easing)
      : text('', features.easing?.parse ?? Boolean).parse(given, note),
};
