// Settings as the tags read them. It uses their own code, so that the fields and the stage agree.
import { matchKeyword } from '../../dist/checks/keyword.js';
import { EFFECTS } from '../../dist/components/list.js';
import { smoothScrollEffect } from '../../dist/components/smooth-scroll/effect.js';
import { brokenLimit } from '../../dist/options/limits.js';
import { createValues, type Option } from '../../dist/options/option.js';
import { readOption } from '../../dist/options/read-option.js';
import type { Choice } from './address.js';
import { attributesOf } from './manifest.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each tag has its own options
export type Options = Record<string, any>;

export interface Reading {
  /** The choice without what was refused. It is what runs, is plotted and is copied. */
  sound: Choice;
  /** Own properties were given, and defaults are inherited. */
  options: Options;
  /** What is wrong or doubtful, by attribute. */
  remarks: Record<string, string>;
}

export const camelCase = (attribute: string): string =>
  attribute.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** Throws if the text is refused. */
function read(tag: string, attribute: string, option: Option, text: string): unknown {
  const value = readOption(option, attribute, text);
  const { keywords } = attributesOf(tag).find(({ name }) => name === attribute)!;
  // A tag lets any name pass, but the stage has no `@keyframes` and registers nothing.
  if (option.accepts.includes('@keyframes') && !matchKeyword(`${value}`, keywords))
    throw new Error(`${attribute} is "${text}", but no preset has that name.`);
  return value;
}

/** Lists that are sound alone, each with the list whose length it lacks. */
function mismatches({ times, values, range, output }: Options): [string, string][] {
  const pairs: [string, string][] = [];
  if (times && times.length !== values.length) pairs.push(['times', 'values']);
  if (output && range.length > 2 && range.length !== output.length) pairs.push(['range', 'output']);
  return pairs;
}

export function readChoice({ tag, settings }: Choice): Reading {
  const effect = [...EFFECTS, smoothScrollEffect].find((each) => each.tag === tag)!;
  const table: Record<string, Option> = effect.options;
  const options: Options = createValues(table);
  const remarks: Reading['remarks'] = {};
  const sound = { ...settings };
  function refuse(attribute: string, message: string): void {
    remarks[attribute] = `${message} It is left out.`;
    delete sound[attribute];
    delete options[camelCase(attribute)];
  }
  for (const [attribute, text] of Object.entries(settings)) {
    const option = table[camelCase(attribute)];
    try {
      options[camelCase(attribute)] = read(tag, attribute, option, text);
      readOption(option, attribute, text, (remark) => (remarks[attribute] = remark));
    } catch (error) {
      refuse(attribute, `${(error as Error).message} ${brokenLimit(option, text) ?? ''}`.trim());
    }
  }
  for (const [list, other] of mismatches(options))
    refuse(list, `${list} must have as many entries as ${other}.`);
  return { sound: { tag, settings: sound }, options, remarks };
}
