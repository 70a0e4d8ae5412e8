// Content that gives an effect nothing to work on.
import { native } from '../../dom/native.js';
import { childrenOf, isContent, nameOf } from '../../dom/tree/nodes.js';
import type { Entry } from '../entries.js';
import { isReveal } from '../wording.js';

export function nothingToStagger({ element, effect, options }: Entry): string[] {
  if (effect.tag !== 'reveal-on-view' || typeof options.stagger !== 'number') return [];
  const children = childrenOf(element).filter(isContent);
  if (!children.length && native(element).textContent.trim())
    return [
      '`stagger` brings in elements one by one, and this holds only text. For words or letters, use `<reveal-text>`.',
    ];
  return children.length === 1 && native(children[0]).childElementCount > 1
    ? [
        `\`stagger\` brings in children one by one, and \`${nameOf(children[0])}\` is the only one. Put \`data-reveal-on-view="stagger"\` on that instead.`,
      ]
    : [];
}

export function nothingToCount({ element, options }: Entry): string[] {
  return options.count && !/\p{Nd}/u.test(native(element).textContent)
    ? [
        '`count` counts up to the number in its text, and there is none. Write the number inside it.',
      ]
    : [];
}

/** The parser moves a tag out of a table, and leaves its rows or cells behind. */
export function pushedOutOfTable(entry: Entry): string[] {
  if (entry.form !== 'tag' || !isReveal(entry)) return [];
  const { element } = entry;
  const isBeforeTable = native(element).nextElementSibling instanceof HTMLTableElement;
  return isBeforeTable && !native(element).childElementCount && !native(element).textContent.trim()
    ? [
        `A tag cannot stand around a row or a cell. Put \`data-${entry.effect.tag}\` on that instead.`,
      ]
    : [];
}
