import { features } from '../../dom/feature-registry.js';

/** The first number in a text, and how to write others in its place and manner. */
export interface WrittenNumber {
  value: number;
  /** How many digits it has, and how many of them are decimals. */
  digits: number;
  decimals: number;
  write(value: number): string;
}

/** Spaces group digits only after at most three. A point may come first, unless it ends a word. */
const NUMBER =
  /((?<![\p{L}\d])[-−–])?((?:\d{1,3}(?:[ '’\u00a0\u202f\u2009]\d{3})+(?!\d)|\d+|(?<![\p{L}\d.])(?=\.\d))(?:[.,]\d+)*)/u;
/** Those of any script but ours. */
export const OTHER_DIGITS = /[^\P{Nd}\d]/u;
/** More digits than this are no quantity, and lose their last ones as a number. */
const MOST_DIGITS = 15;

/** Splits digits and separators into the whole part, and the decimal mark with what follows it. */
function partsOf(digits: string, decimalMark?: string): [whole: string, fraction: string] {
  const marks = [...digits.matchAll(/[.,]/g)];
  const last = marks.at(-1);
  if (!last) return [digits, ''];
  const [before, after] = [digits.slice(0, last.index), digits.slice(last.index)];
  const isThree = after.length === 4;
  if (marks.length === 1) {
    const groups = isThree && /^[1-9]\d*$/.test(before) && last[0] !== decimalMark;
    return groups ? [digits, ''] : [before, after];
  }
  if (marks[0][0] !== last[0]) return [before, after];
  // Not groups, but a date or a version.
  return isThree
    ? [digits, '']
    : [digits.slice(0, marks[0].index), digits.slice(marks[0].index, marks[1].index)];
}

/** Puts the separators of `pattern` between the digits, counting from the right. */
function group(digits: string, pattern: string): string {
  let grouped = '';
  let left = digits.length;
  for (let place = pattern.length - 1; left; place--)
    grouped = (/\D/.test(pattern[place] ?? '0') ? pattern[place] : digits[--left]) + grouped;
  return grouped;
}

export function readNumber(text: string, language?: string): WrittenNumber | undefined {
  const match = NUMBER.exec(features.numerals?.toPlain(text) ?? text);
  if (!match) return;
  const [, minus = '', digits] = match;
  const decimalMark = language && new Intl.NumberFormat(language).format(0.5)[1];
  const [whole, fraction] = partsOf(digits, decimalMark);
  const [units, decimals] = [whole, fraction].map((part) => part.replace(/\D/g, ''));
  if ((units + decimals).length > MOST_DIGITS) return;
  const before = text.slice(0, match.index);
  const written = text.slice(match.index).slice(0, (minus + whole + fraction).length);
  const after = text.slice((before + written).length);

  function write(value: number): string {
    const size = Math.abs(value).toFixed(decimals.length);
    const [left, right = ''] = size.split('.');
    const sign = value < 0 && Number(size) ? minus || '-' : '';
    const plain = (whole && group(left, whole)) + (right && fraction[0] + right);
    return before + sign + (features.numerals?.writeLike(written, plain) ?? plain) + after;
  }

  return {
    value: Number(`${minus && '-'}${units}.${decimals}`),
    digits: (units + decimals).length,
    decimals: decimals.length,
    write,
  };
}
