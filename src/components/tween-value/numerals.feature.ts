// Numbers in the digits of other scripts, such as Arabic or Devanagari.
import { OTHER_DIGITS } from './written-number.js';

/** Each separator of another script, and the one of ours that means the same. */
const SEPARATORS: Record<string, string> = {
  '\u066c': "'",
  '\u066b': '.',
  '\uff0c': ',',
  '\uff0e': '.',
};

const isDigit = (code: number): boolean => OTHER_DIGITS.test(String.fromCharCode(code));

/** Every script has its digits in one run, from 0 to 9. */
function valueOf(code: number): number {
  let place = 0;
  while (isDigit(code - place - 1)) place++;
  return place % 10;
}

/** The text with our digits and separators, each in the place of the one that it stands for. */
function toPlain(text: string): string {
  return text.replace(/[^\0-\xff]/g, (sign) =>
    isDigit(sign.charCodeAt(0)) ? `${valueOf(sign.charCodeAt(0))}` : (SEPARATORS[sign] ?? sign),
  );
}

/** Writes a plain number with the digits and separators of `model`. */
function writeLike(model: string, plain: string): string {
  const code = OTHER_DIGITS.exec(model)?.[0].charCodeAt(0);
  if (!code) return plain;
  const zero = code - valueOf(code);
  return plain.replace(/./g, (sign) =>
    /\d/.test(sign)
      ? String.fromCharCode(zero + Number(sign))
      : ([...model].find((each) => SEPARATORS[each] === sign) ?? sign),
  );
}

export const numerals = { toPlain, writeLike };

declare module '../../dom/feature-registry.js' {
  interface Features {
    numerals: typeof numerals;
  }
}
