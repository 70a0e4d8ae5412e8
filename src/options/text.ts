export const LONGEST_TEXT = 10_000;
export const LONGEST_LIST = 1000;

/** Passes on a remark about text that was accepted, but may not mean what its author thinks. */
export type Note = (remark: string) => void;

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
