// Names that are nearly ours.
import { matchKeyword } from '../../checks/keyword.js';
import { builtInNames } from '../../components/reveal-on-view/built-in.js';
import { toKebabCase } from '../../dom/case.js';
import { native } from '../../dom/native.js';
import { parsePairs } from '../../options/pairs.feature.js';
import { LONGEST_TEXT } from '../../options/text.js';
import { attributeFor, type Entry } from '../entries.js';

export const PRESETS = builtInNames();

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

function misspeltAttributes({ element, effect }: Entry, names: string[]): string[] {
  const given = native(element).getAttributeNames();
  // Beside `direction`, `data-direction` is the state that the tag itself writes.
  const isState = (name: string): boolean =>
    name.startsWith('data-') && given.includes(name.slice('data-'.length));
  return given
    .filter((name) => !names.includes(name) && !isStandard(name) && !isState(name))
    .flatMap((name) => {
      const meant = matchKeyword(name.replace(/^data-/, ''), names) ?? meantFor(name, names);
      const fault = `\`<${effect.tag}>\` has no attribute \`${name}\`.`;
      if (meant) return `${fault} ${didYouMean(meant)}`;
      // Frameworks have attributes of their own, with a hyphen or a sign.
      return /^[a-z]+$/.test(name)
        ? `${fault} Choose it in the list to see those that it has.`
        : [];
    });
}

function misspeltPairs({ element, effect }: Entry, names: string[]): string[] {
  const attribute = attributeFor(element, effect.tag)!;
  const text = native(element).getAttribute(attribute)!.slice(0, LONGEST_TEXT);
  return (parsePairs(text) ?? []).flatMap(([word]) => {
    const meant = !matchKeyword(word, names) && meantFor(word, names);
    return meant ? `\`${attribute}\` has no option \`${word}\`. ${didYouMean(meant)}` : [];
  });
}

/** Beside the other forms, an attribute of its own sets nothing. */
function optionsApart({ element, effect, given }: Entry): string[] {
  return native(element)
    .getAttributeNames()
    .flatMap((attribute) => {
      const name = attribute.replace(/^data-/, '');
      if (!OFTEN_APART.includes(name) || !(name in effect.options) || Object.hasOwn(given, name))
        return [];
      const value = native(element).getAttribute(attribute);
      return `\`${attribute}\` is not read here. Write \`data-${effect.tag}="${name}${value && `: ${value}`}"\`.`;
    });
}

export function misspeltOptions(entry: Entry): string[] {
  const names = Object.keys(entry.effect.options).map(toKebabCase);
  if (entry.form === 'tag') return misspeltAttributes(entry, names);
  if (entry.form === 'function') return [];
  return [
    ...(entry.form === 'attribute' ? misspeltPairs(entry, names) : []),
    ...optionsApart(entry),
  ];
}
