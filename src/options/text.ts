export const LONGEST_TEXT = 10_000;
export const LONGEST_LIST = 1000;

/** Passes on a remark about text that was accepted, but may not mean what its author thinks. */
export type Note = (remark: string) => void;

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

/** Reads a number, times the factor of its unit. Gives `NaN` for anything else. */
export function parseNumber(value: unknown, units: Record<string, number> = {}): number {
  if (typeof value !== 'string') return typeof value === 'number' ? value : NaN;
  const [, digits, unit] =
    /^([-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d+)?)\s*([a-z]{0,2}|%)$/.exec(
      value.toLowerCase(),
    ) ?? [];
  // "1,000" is one to some people, and a thousand to others.
  if (!digits || /^[-+]?[1-9]\d{0,2},\d{3}$/.test(digits)) return NaN;
  return Number((Number(digits.replace(',', '.')) * (unit ? units[unit] : 1)).toPrecision(15));
}

/** Splits at each `separator` that is outside brackets and quotes. */
export function splitTopLevel(text: string, separator: string): string[] {
  const parts = [''];
  let depth = 0;
  let quote = '';
  for (const character of text) {
    if (quote) quote = character === quote ? '' : quote;
    else if (`"'`.includes(character)) quote = character;
    else if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth--;
    if (character === separator && !quote && depth <= 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts;
}

export function splitList(text: string, note: Note): string[] {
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
