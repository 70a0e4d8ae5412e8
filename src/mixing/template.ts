import { parseColour, toCoordinates } from './colour.js';

/**
 * One part of a value that can move, as amounts of named things: a unit (`px`, or `` for none),
 * a colour's coordinate (`#0` to `#3`, with `#` for the colour's own weight), or text that only
 * the browser can resolve (after `=` for a number, `~` for a colour, and `?` for either).
 */
export type Term = [name: string, amount: number][];

/** A string cut into the terms that move and the text around them. */
export interface Template {
  text: string[];
  terms: Term[];
  /** Templates of one shape can be mixed. */
  shape: string;
}

const NUMBER = /([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)/.source;
const PATH_DATA = /(^|["'])\s*m\s*[-+.\d]/i;
const COLOUR_FUNCTION = /^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|light-dark)\($/i;
const NUMBER_FUNCTION = /^(calc|min|max|clamp|env)\($/i;

/** The index after the bracket that closes the one before `start`. */
function closingOf(text: string, start: number): number {
  let index = start;
  for (let depth = 1; depth && index < text.length; index++) {
    if (text[index] === '(') depth++;
    else if (text[index] === ')') depth--;
  }
  return index;
}

function isBrowserColour(word: string): boolean {
  if (/^(inherit|initial|unset|revert)/i.test(word)) return false;
  return /^currentcolor$/i.test(word) || globalThis.CSS?.supports('color', word);
}

function termOf(opening: string, whole: string): Term | undefined {
  const colour = parseColour(whole);
  if (colour) {
    return [
      ['#', 1],
      ...toCoordinates(colour).map((amount, index): Term[0] => [`#${index}`, amount]),
    ];
  }
  if (NUMBER_FUNCTION.test(opening)) return [[`=${whole}`, 1]];
  if (/^var\($/i.test(opening)) return [[`?${whole}`, 1]];
  const isWord = !opening.endsWith('(');
  if (isWord ? isBrowserColour(whole) : COLOUR_FUNCTION.test(opening)) return [[`~${whole}`, 1]];
}

export function parseTemplate(source: string): Template {
  // In path data a letter is a command, never a unit or the start of a name.
  const isPath = PATH_DATA.test(source);
  const tokens = new RegExp(isPath ? NUMBER : `${NUMBER}([a-z]+|%)?|[-#a-z_][\\w-]*\\(?`, 'gi');
  const text: string[] = [];
  const terms: Term[] = [];
  let taken = 0;
  for (let match; (match = tokens.exec(source));) {
    const [token, digits, unit = ''] = match;
    if ([COLOUR_FUNCTION, NUMBER_FUNCTION, /^(var|url)\($/i].some((name) => name.test(token))) {
      tokens.lastIndex = closingOf(source, tokens.lastIndex);
    }
    const term: Term | undefined = digits
      ? [[unit, Number(digits)]]
      : termOf(token, source.slice(match.index, tokens.lastIndex));
    if (!term || !(Math.abs(term[0][1]) <= 1e15)) continue;
    // Path data may run numbers together, which only their signs and points kept apart.
    text.push(source.slice(taken, match.index) || (terms.length ? ' ' : ''));
    terms.push(term);
    taken = tokens.lastIndex;
  }
  text.push(source.slice(taken));
  return { text, terms, shape: text.join('\0').replace(isPath ? /[\s,]/g : /\s/g, '') };
}
