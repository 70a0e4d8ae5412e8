// What an effect itself has said in the console, with the likely cure.
import { matchKeyword } from '../../checks/keyword.js';
import { native } from '../../dom/native.js';
import { REVEAL_DEFAULTS } from '../../dom/tree/marks.js';
import { brokenLimit } from '../../options/limits.js';
import { warningsOf, type Entry } from '../entries.js';
import { writtenOptionsOf } from '../written.js';
import type { Finding, Problem } from './problem.js';
import { didYouMean, meantFor, PRESET_OPTIONS, PRESETS } from './spelling.js';

function cureFor(name: string, value: string): string | undefined {
  if (/,\s*[\w-]+\s*:/.test(value)) return 'Put a semicolon between options, and not a comma.';
  if (PRESET_OPTIONS.includes(name)) {
    const meant = meantFor(value, PRESETS);
    const words = value.split('-');
    const alike = PRESETS.filter((each) => each.split('-').some((word) => words.includes(word)));
    const names = (meant ? [meant] : alike).map((each) => `\`${each}\``);
    return names.length ? `Did you mean ${names.join(', ')}?` : undefined;
  }
  if (!['follow', 'target', 'scroller', 'handle', 'match'].includes(name)) return;
  if (native(document).getElementById(value)) return didYouMean(`#${value}`);
  if (native(document).getElementsByClassName(value).length) return didYouMean(`.${value}`);
  if (
    name === 'follow' &&
    native(document).getElementById(value.slice(1)) instanceof HTMLInputElement
  )
    return 'In the `data-*` form, the input must be inside the element. For one outside, use the tag.';
}

/** A warning quotes only the start of a long value, so the whole is looked for in the markup. */
function limitFor(entry: Entry, label: string, quoted: string, typed?: string): string | undefined {
  const name = matchKeyword(label, Object.keys(entry.effect.options));
  const written = writtenOptionsOf(entry).find(
    ([word, text]) => matchKeyword(word, [label]) && text.startsWith(quoted),
  );
  return name && brokenLimit(entry.effect.options[name], typed ?? written?.[1] ?? quoted);
}

/** Adds the cure or the cause to a warning. `typed` is a value that is not in the markup. */
export function explain(
  message: string,
  entry?: Entry,
  typed?: string,
): Pick<Problem, 'message' | 'option'> {
  const [fault, name, value] = /^([\w-]+) is "(.*?)"(?=, but)/.exec(message) ?? [];
  const cure = fault && cureFor(name, value);
  if (cure) return { message: `${fault}. ${cure}`, option: name };
  const limit = fault && entry && limitFor(entry, name, value, typed);
  return { message: limit ? `${message} ${limit}` : message, option: name };
}

function warningsBy(tag: string, element: Element): string[] {
  const prefix = `<${tag}> `;
  return warningsOf(element)
    .filter((text) => text.startsWith(prefix))
    .map((text) => text.slice(prefix.length));
}

export function warnings(entry: Entry): Finding[] {
  const { element, effect, form } = entry;
  return warningsBy(effect.tag, element).map((text) => {
    const { message, option } = explain(text, entry);
    // In another form, the author has written no such tag.
    const subject = /^(cannot|does|is|stands) /.test(message) ? 'It ' : '';
    return { message: (form === 'tag' ? `\`<${effect.tag}>\` ` : subject) + message, option };
  });
}

/** Reveals and text reveals name the same fault, but each lists its own options after it. */
const faultOf = (warning: string): string => warning.split(', but ')[0];

/** The warning about shared defaults belongs to the element that holds them, which may have no effect. */
export function faultyDefaults(entries: Entry[]): Problem[] {
  return [...native(document).querySelectorAll(`[${REVEAL_DEFAULTS}]`)].flatMap((element) => {
    const own = entries.filter((entry) => entry.element === element);
    const listed = new Set(
      own.flatMap(({ effect }) => warningsBy(effect.tag, element)).map(faultOf),
    );
    const texts = ['reveal-on-view', 'reveal-text'].flatMap((tag) => warningsBy(tag, element));
    return [...new Map(texts.map((text) => [faultOf(text), text]))]
      .filter(([fault]) => !listed.has(fault))
      .map(([, text]) => ({ message: explain(text).message, element }));
  });
}
