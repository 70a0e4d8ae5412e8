import { describe } from '../checks/check.js';
import { matchKeyword } from '../checks/keyword.js';
import { toKebabCase } from '../dom/case.js';
import { assign, readOption, type OptionTable } from './option.js';
import { parsePairs } from './pairs.js';
import { LONGEST_TEXT } from './text.js';

export interface Reading {
  attribute: string;
  table: OptionTable;
  /** The option that a bare value sets. */
  bare?: string;
  warn(message: string): void;
}

/** Reads the text of a `data-*` attribute into `values`. What is wrong warns, and is left out. */
export function readMarkup(
  text: string,
  { attribute, table, bare, warn }: Reading,
  values: Record<string, unknown>,
): void {
  const names = Object.keys(table);
  const pairs = text.length > LONGEST_TEXT ? undefined : parsePairs(text);
  if (!pairs) {
    warn(
      `${attribute} is ${describe(text)}, but must be name: value pairs or JSON, at most ${LONGEST_TEXT} characters long.`,
    );
  }
  pairs?.forEach(([word, value], index) => {
    const named = matchKeyword(word, names);
    const isBare = !named && value === undefined && !index;
    const name = isBare ? bare : named;
    if (!name)
      return warn(
        `${attribute} has ${describe(word)}, but takes only ${names.map(toKebabCase).join(', ')}.`,
      );
    const given = isBare ? word : value === undefined ? '' : value;
    assign(values, name, readOption(table[name], toKebabCase(name), given, warn));
  });
}
