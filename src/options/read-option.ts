// Values as people type them. It has no state, so the loader's build can copy it.
import { refuse } from '../checks/check.js';
import { parseOption, type Kind, type Warn } from './option.js';

export const straightenQuotes = (text: string): string =>
  text.replace(/[“”„″«»]/g, '"').replace(/[‘’‚′]/g, "'");

/** Without the spaces and quotes around it, and with plain minus signs. */
export function clean(text: string): string {
  if (/^[\w.%-]*$/.test(text)) return text;
  let rest = straightenQuotes(text)
    .replace(/[−–—‐‑]/g, '-')
    .trim();
  // A quote that has its partner inside belongs to the text, as in `"a" "b"`.
  const isStray = (quote: string): boolean =>
    /['"]/.test(quote) && !rest.slice(1, -1).includes(quote);
  for (let layer = 0; layer < 2; layer++) {
    rest = rest.slice(Number(isStray(rest[0])), isStray(rest.at(-1)!) ? -1 : undefined).trim();
  }
  return rest;
}

/** Reads one value. A bad one throws or, given a way to `warn`, gives nothing. */
export const readOption = <Value>(
  kind: Kind<Value, unknown>,
  label: string,
  given: unknown,
  warn?: Warn,
): Value | undefined => parseOption(kind, label, given, warn, clean, refuse);
