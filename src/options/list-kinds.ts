import type { Kind } from './option.js';
import { clean } from './read-option.js';
import { splitTopLevel, type Note, LONGEST_LIST, parseNumber } from './text.js';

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

function splitList(text: string, note: Note): string[] {
  const hasBars = text.includes('|');
  if (!hasBars && /(^|[\s,])[-+]?[1-9]\d{0,2},\d{3}($|[\s,])/.test(text)) {
    note('a comma always separates entries, and does not group digits');
  }
  const entries = splitTopLevel(text, hasBars ? '|' : ',').map(clean);
  if (entries.length > 1 && !entries.at(-1)) entries.pop();
  const words = entries[0].split(/\s+/);
  const isSpaced = entries.length === 1 && words.every((word) => !Number.isNaN(parseNumber(word)));
  return isSpaced ? words : entries;
}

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
