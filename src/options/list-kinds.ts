import type { Kind } from './option.js';
import { LONGEST_LIST, parseNumber, splitList } from './text.js';

/** Functions that can load a resource, and the escapes that could hide their names. */
const LOADS_RESOURCE = /(url|image-set|src|image)\(|\\/i;

/** Something that can move: a number, or CSS text such as a length or a colour. */
export const cssValue: Kind<number | string> = {
  accepts: 'a number, or a CSS value that loads nothing',
  parse(given) {
    const value = parseNumber(given);
    if (Math.abs(value) <= 1e15) return value;
    if (typeof given !== 'string' || !Number.isNaN(value) || LOADS_RESOURCE.test(given)) return;
    if (/^[-+]?[\d.,]*$|\b(nan|infinity)|[;{}<>!]/i.test(given)) return;
    // With no number, colour or function in it, it is a slip that could never move.
    if (!/[\d(#]/.test(given) && !CSS.supports('color', given)) return;
    return given.replace(/^([-+]?\d+),(\d+[a-z%]+)$/i, '$1.$2');
  },
};

export function list<Entry>(
  kind: Kind<Entry>,
  accepts: string,
  fits: (entries: Entry[]) => boolean = (entries) => entries.length > 1,
): Kind<Entry[], string | readonly Entry[]> {
  return {
    accepts: `${accepts} (at most ${LONGEST_LIST})`,
    parse(given, note) {
      const parts: unknown[] = typeof given === 'string' ? splitList(given, note) : [given].flat();
      if (parts.length > LONGEST_LIST) return;
      const entries = parts.map((part) => kind.parse(part, note));
      return entries.includes(undefined) || !fits(entries as Entry[])
        ? undefined
        : (entries as Entry[]);
    },
  };
}

export const isAscending = (numbers: number[]): boolean =>
  numbers.length > 1 && !numbers.some((value, index) => value < numbers[index - 1]);
