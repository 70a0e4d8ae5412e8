// Why a value that looks right was refused. Only the inspector and the playground carry these words.
import { isName } from './kinds.js';
import type { Kind } from './option.js';
import { clean } from './read-option.js';
import { LONGEST_TEXT } from './text.js';

/** A limit is named only if the kind `takes` the same text without that fault. */
type Limit = (text: string, takes: (text: string) => boolean) => string | false | undefined;

const NUMBERS = /(?<![\w#.])\d*\.?\d+(?:e[-+]?\d+)?/gi;
const GROUPED = /(?<![\d.])[1-9]\d{0,2}(?:[, '\u00a0\u202f]\d{3})+(?!\d)/g;
/** The largest sizes that the kinds take, in their various units. */
const CEILINGS = [1e15, 1e11, 1e9, 1e6, 999_999];

const withSizes = (text: string, change: (size: number) => number): string =>
  text.replace(NUMBERS, (digits) => (change(+digits) === +digits ? digits : `${change(+digits)}`));

const grouping: Limit = (text, takes) => {
  const plain = text.replace(GROUPED, (digits) => digits.replace(/\D/g, ''));
  return takes(plain) && `Write \`${plain}\`, with nothing between the thousands.`;
};

const tooLarge: Limit = (text, takes) => {
  const ceiling = CEILINGS.find((most) => takes(withSizes(text, (size) => Math.min(size, most))));
  return !!ceiling && `No number in it may be larger than ${ceiling.toLocaleString('en')}.`;
};

const tooSmall: Limit = (text, takes) =>
  takes(withSizes(text, (size) => (size && size < 1e-6 ? 0.001 : size))) &&
  'It is too near to 0: the least size is 0.000000001.';

const tooPrecise: Limit = (text, takes) =>
  takes(withSizes(text, (size) => Number(size.toPrecision(12)))) &&
  'Round it: a number here has at most 15 characters.';

const negative: Limit = (text, takes) =>
  takes(text.replace(/^-(?=[\d.])/, '')) && 'It cannot be negative.';

const wrongUnit: Limit = (text, takes) => {
  const [, size, unit] = /^([-+]?[\d.]+)\s*([a-z]+|%)$/i.exec(text) ?? [];
  return !!unit && takes(size) && !takes(`0.5${unit}`) && `It does not take the unit \`${unit}\`.`;
};

const cssValues: Limit = (text, takes) => {
  if (!takes('#fff, #000')) return;
  const loader = /(url|image-set|src|image)\(|\\/i.exec(text)?.[0];
  if (loader) return `\`${loader}\` is refused, as it could load a file.`;
  const sign = /[;{}<>!]|\b(nan|infinity)/i.exec(text)?.[0];
  if (sign) return `A value cannot have \`${sign}\` in it.`;
  const word = text
    .split(/[,|]/)
    .map(clean)
    .find((entry) => /^[a-z-]+$/i.test(entry) && !CSS.supports('color', entry));
  return word && `\`${word}\` cannot move, as it has no number or colour in it.`;
};

const names: Limit = (text, takes) =>
  !!text &&
  !isName(text) &&
  takes('any name') &&
  'A name has only letters, digits, spaces, `-` and `_`, and no digit first.';

const LIMITS = [cssValues, grouping, tooLarge, tooSmall, tooPrecise, negative, wrongUnit, names];

function selectorFault(text: string): string {
  try {
    new DocumentFragment().querySelector(text);
    return 'Its brackets are nested too deep.';
  } catch {
    return 'The browser cannot read it as a selector.';
  }
}

/** A sentence on the limit that refused text has broken, where the kind's `accepts` may not tell. */
export function brokenLimit(kind: Kind<unknown>, given: string): string | undefined {
  if (given.length > LONGEST_TEXT) return;
  const text = clean(given);
  const takes = (other: string): boolean => kind.parse(other, () => {}) !== undefined;
  if (takes(text)) return;
  if (kind.accepts.startsWith('a CSS selector')) return selectorFault(text);
  for (const limit of LIMITS) {
    const sentence = limit(text, takes);
    if (sentence) return sentence;
  }
}
