import { describe } from '../checks/check.js';
import { matchKeyword } from '../checks/keyword.js';
import { toKebabCase } from '../dom/case.js';
import { assign, readOption, type OptionTable } from '../options/option.js';
import { LONGEST_TEXT } from '../options/text.js';
import type { AnyEffect } from '../runtime/effect.js';
import { parsePairs } from './pairs.js';
import { isModest, MODEST_SELECTOR } from './selectors.js';

/** What confined markup may write: none of these can load anything or change the layout. */
const HARMLESS_PROPERTY =
  /^(--.*|transform|translate|rotate|scale|opacity|filter|fill|stroke|([a-z-]+-)?color)$/i;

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

/** Takes out what markup that has passed a sanitiser must not be able to do. */
export function confine(
  { tag, options }: AnyEffect,
  values: Record<string, unknown>,
  warn: Reading['warn'],
): void {
  for (const [name, value] of Object.entries(values)) {
    if (!options[name].isSelector || typeof value !== 'string' || isModest(value)) continue;
    warn(`${name} is ${describe(value)}, but in a data attribute must be ${MODEST_SELECTOR}.`);
    delete values[name];
  }
  const isClock = tag === 'motion-clock';
  for (const name of ['name', 'velocityName']) {
    if (!Object.hasOwn(values, name) || (!isClock && HARMLESS_PROPERTY.test(`${values[name]}`)))
      continue;
    const accepted = isClock
      ? 'left out'
      : 'a custom, transform, opacity, filter or colour property';
    warn(
      `${toKebabCase(name)} is ${describe(values[name])}, but in a data attribute must be ${accepted}.`,
    );
    delete values[name];
  }
}
