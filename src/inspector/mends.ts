// The options that an author meant, where a name is misspelt or in the wrong place.
import { matchKeyword } from '../checks/keyword.js';
import { toKebabCase } from '../dom/case.js';
import { readOption } from '../options/read-option.js';
import {
  attributesApart,
  meantFor,
  PRESET_OPTIONS,
  PRESETS,
  strayAttributes,
} from './diagnoses/spelling.js';
import { warningsOf, type Entry } from './entries.js';
import { writtenOptionsOf } from './written.js';

export interface Mend {
  wrong: string;
  right: string;
  /** The option that it sets, and to what. With no value, the one that it has stays. */
  name: string;
  value: unknown;
}

type Slip = [wrong: string, right: string | undefined, text: string];

function slipsOf(entry: Entry, names: string[]): Slip[] {
  if (entry.form === 'tag') return strayAttributes(entry, names);
  if (entry.form === 'function') return [];
  return [
    ...writtenOptionsOf(entry)
      .filter(([word]) => !matchKeyword(word, names))
      .map(([word, text]): Slip => [word, meantFor(word, names), text]),
    ...attributesApart(entry),
  ];
}

function mendedNames(entry: Entry): Mend[] {
  const { options } = entry.effect;
  return slipsOf(entry, Object.keys(options).map(toKebabCase)).flatMap(([wrong, right, text]) => {
    if (!right) return [];
    const name = matchKeyword(right, Object.keys(options))!;
    const isGiven = Object.hasOwn(entry.given, name);
    const value = isGiven ? undefined : readOption(options[name], right, text, () => {});
    return { wrong, right, name, value };
  });
}

/** Only the effect knows the presets that a script has registered, so its warning decides. */
function mendedPresets({ element, given }: Entry): Mend[] {
  return PRESET_OPTIONS.flatMap((name) => {
    const wrong = `${given[name]}`;
    const isUnknown = warningsOf(element).some((text) => text.includes(`> ${name} is "${wrong}"`));
    const right = isUnknown && meantFor(wrong, PRESETS);
    return right ? { wrong, right, name, value: right } : [];
  });
}

export const mendsOf = (entry: Entry): Mend[] => [...mendedNames(entry), ...mendedPresets(entry)];
