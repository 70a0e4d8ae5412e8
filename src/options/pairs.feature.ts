// The text of a `data-*` attribute in all the ways that people type it: with quotes, brackets or as JSON.
import { describe } from '../checks/check.js';
import type { Reading } from './read-markup.js';
import { LONGEST_TEXT, splitTopLevel } from './text.js';
import { clean, straightenQuotes } from './read-option.js';

/** A name with its value, or a bare word with none. */
export type Pair = [name: string, value?: unknown];

/** No option takes an object, so one becomes text that the warning can quote. */
function flatten(value: unknown): unknown {
  const isNested = [value].flat().some((entry) => entry && typeof entry === 'object');
  return isNested ? JSON.stringify(value) : value;
}

function toPair(part: string): Pair {
  const [, name, rest] = /^\s*['"]?([a-z][\w -]{0,40})['"]?\s*[:=](.*)$/is.exec(part) ?? [];
  if (!name) return [clean(part)];
  const value = rest.trim();
  // A list may be written as an array, though a selector in brackets is no list.
  const isArray = /^\[\s*[-+.\d'"]/.test(value) && value.endsWith(']');
  return [name.trim(), isArray ? value.slice(1, -1) : value];
}

/** Reads `name: value; flag`, or JSON as people type it. Gives nothing for JSON that is cut off. */
export function parsePairs(source: string): Pair[] | undefined {
  const text = clean(straightenQuotes(source));
  const isObject = text.startsWith('{');
  if (isObject) {
    if (!text.endsWith('}')) return;
    try {
      return Object.entries(JSON.parse(text)).map(([name, value]) => [name, flatten(value)]);
    } catch {
      // Single quotes, bare names or a trailing comma: the lenient reading below takes them.
    }
  }
  const parts = isObject ? splitTopLevel(text.slice(1, -1), ',') : splitTopLevel(text, ';');
  return parts.filter((part) => part.trim()).map(toPair);
}

function read(text: string, { attribute, warn }: Reading): Pair[] {
  const found = text.length > LONGEST_TEXT ? undefined : parsePairs(text);
  if (found) return found;
  warn(
    `${attribute} is ${describe(text)}, but must be name: value pairs or JSON, at most ${LONGEST_TEXT} characters long.`,
  );
  return [];
}

export const pairs = { clean, read };

declare module '../dom/feature-registry.js' {
  interface Features {
    pairs: typeof pairs;
  }
}
