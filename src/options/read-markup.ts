import { describe } from '../checks/check.js';
import { matchKeyword } from '../checks/keyword.js';
import { toKebabCase } from '../dom/case.js';
import { features } from '../dom/feature-registry.js';
import { native } from '../dom/native.js';
import { assign, parseOption, type OptionTable } from './option.js';
import type { Pair } from './pairs.feature.js';

export interface Reading {
  attribute: string;
  table: OptionTable;
  /** The option that a bare value sets. */
  bare?: string;
  warn(message: string): void;
}

/** Whether a text is long, or has more than words, numbers, colons and semicolons, and so takes `pairs`. */
export const isPunctuated = (markup: Markup): boolean =>
  typeof markup === 'string' && !/^[\w\s:;.%-]{0,999}$/.test(markup);

function parsePlain(text: string): Pair[] {
  return text
    .split(';')
    .filter((part) => part.trim())
    .map((part) => {
      const [, name, value] = /^\s*([a-z][\w -]{0,40}):(.*)$/is.exec(part) ?? [];
      return name ? [name.trim(), value.trim()] : [part.trim()];
    });
}

function pairsIn(markup: Markup, reading: Reading): Pair[] {
  if (typeof markup === 'string')
    return features.pairs?.read(markup, reading) ?? parsePlain(markup);
  return Object.entries(markup).filter(([, value]) => value !== undefined);
}

/** Other libraries use these attributes too, but never for an object. */
export function objectIn(element: Element, attribute: string): string | undefined {
  const text = native(element).getAttribute(attribute);
  return text && /^\W*\{/.test(text) ? text : undefined;
}

/** The text of a `data-*` attribute, or the options that classes stand for. */
export type Markup = string | object;

/** Reads markup into `values`. What is wrong warns, and is left out. */
export function readMarkup(
  markup: Markup,
  reading: Reading,
  values: Record<string, unknown>,
): void {
  const { attribute, table, bare, warn } = reading;
  const names = Object.keys(table);
  pairsIn(markup, reading).forEach(([word, value], index) => {
    const named = matchKeyword(word, names);
    const isBare = !named && value === undefined && !index;
    const name = isBare ? bare : named;
    if (!name)
      return warn(
        `${attribute} has ${describe(word)}, but takes only ${names.map(toKebabCase).join(', ')}.`,
      );
    const given = isBare ? word : value === undefined ? '' : value;
    assign(
      values,
      name,
      parseOption(table[name], toKebabCase(name), given, warn, features.pairs?.clean),
    );
  });
}

/** For the options of an effect in markup: the defaults of each `scan` that has found it. */
export const scansOf = new WeakMap<object, Set<object>>();
