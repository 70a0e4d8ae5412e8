// Names that are nearly ours.
import { matchKeyword } from '../../checks/keyword.js';
import { builtInNames } from '../../components/reveal-on-view/built-in.js';
import { toKebabCase } from '../../dom/case.js';
import { native } from '../../dom/native.js';
import { attributeFor, type Entry } from '../entries.js';
import { attributesOf, writtenOptionsOf } from '../written.js';

export const PRESETS = builtInNames();
export const PRESET_OPTIONS = ['preset', 'enter', 'leave'];

/** Other libraries have attributes like our other options, such as `data-target`. */
const OFTEN_APART = ['preset', 'delay', 'duration', 'stagger', 'once'];

/** How many letters must be added, dropped, changed or swapped to make one word of the other. */
function distance(from: string, to: string): number {
  const rows = [Array.from({ length: to.length + 1 }, (_, column) => column)];
  for (let row = 1; row <= from.length; row++) {
    rows[row] = [row];
    for (let column = 1; column <= to.length; column++) {
      const isSwap =
        row > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      rows[row][column] = Math.min(
        rows[row - 1][column] + 1,
        rows[row][column - 1] + 1,
        rows[row - 1][column - 1] + Number(from[row - 1] !== to[column - 1]),
        isSwap ? rows[row - 2][column - 2] + 1 : Infinity,
      );
    }
  }
  return rows[from.length][to.length];
}

/** The name that a word was most likely meant to be, unless it is one of them. */
export function meantFor(word: string, names: readonly string[]): string | undefined {
  const slips = word.length > 7 ? 2 : word.length > 2 ? 1 : 0;
  if (names.includes(word)) return;
  return names
    .filter((name) => Math.abs(name.length - word.length) <= slips)
    .map((name) => ({ name, apart: distance(word.toLowerCase(), name) }))
    .filter(({ apart }) => apart <= slips)
    .sort((first, second) => first.apart - second.apart)[0]?.name;
}

export const didYouMean = (name: string): string => `Did you mean \`${name}\`?`;

/** HTML's own, some of which are one letter from ours. */
const isStandard = (name: string): boolean =>
  /^(class|is|key|ref|xmlns|exportparts|item.+|property|typeof|vocab|resource)$/.test(name) ||
  // Not every browser has a property for these handlers.
  /^on(focus|touch|composition|gesture|animation|transition).+/.test(name) ||
  [HTMLElement, Element].some(({ prototype }) =>
    Object.keys(prototype).some((member) => member.toLowerCase() === name),
  );

/** The attributes of a tag that nobody reads, each with the option that it may stand for. */
export function strayAttributes(
  { element }: Entry,
  names: string[],
): [attribute: string, meant: string | undefined, text: string][] {
  // Beside `direction`, `data-direction` is the state that the tag itself writes.
  const isState = (name: string): boolean =>
    name.startsWith('data-') && native(element).hasAttribute(name.slice('data-'.length));
  return attributesOf(element)
    .filter(([name]) => !names.includes(name) && !isStandard(name) && !isState(name))
    .map(([name, text]) => [
      name,
      matchKeyword(name.replace(/^data-/, ''), names) ?? meantFor(name, names),
      text,
    ]);
}

function misspeltAttributes(entry: Entry, names: string[]): string[] {
  return strayAttributes(entry, names).flatMap(([name, meant]) => {
    const fault = `\`<${entry.effect.tag}>\` has no attribute \`${name}\`.`;
    if (meant) return `${fault} ${didYouMean(meant)}`;
    // Frameworks have attributes of their own, with a hyphen or a sign.
    return /^[a-z]+$/.test(name) ? `${fault} Choose it in the list to see those that it has.` : [];
  });
}

function misspeltPairs(entry: Entry, names: string[]): string[] {
  const attribute = attributeFor(entry.element, entry.effect.tag)!;
  return writtenOptionsOf(entry).flatMap(([word]) => {
    const meant = !matchKeyword(word, names) && meantFor(word, names);
    return meant ? `\`${attribute}\` has no option \`${word}\`. ${didYouMean(meant)}` : [];
  });
}

/** Beside the other forms, an attribute of its own sets nothing. */
export function attributesApart({
  element,
  effect,
  given,
}: Entry): [attribute: string, meant: string, text: string][] {
  return attributesOf(element).flatMap(([attribute, text]) => {
    const name = attribute.replace(/^data-/, '');
    const isApart =
      OFTEN_APART.includes(name) && name in effect.options && !Object.hasOwn(given, name);
    return isApart ? [[attribute, name, text]] : [];
  });
}

const optionsApart = (entry: Entry): string[] =>
  attributesApart(entry).map(
    ([attribute, name, text]) =>
      `\`${attribute}\` is not read here. Write \`data-${entry.effect.tag}="${name}${text && `: ${text}`}"\`.`,
  );

export function misspeltOptions(entry: Entry): string[] {
  const names = Object.keys(entry.effect.options).map(toKebabCase);
  if (entry.form === 'tag') return misspeltAttributes(entry, names);
  if (entry.form === 'function') return [];
  return [
    ...(entry.form === 'attribute' ? misspeltPairs(entry, names) : []),
    ...optionsApart(entry),
  ];
}
