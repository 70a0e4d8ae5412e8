// An effect's options as the author wrote them, right or wrong.
import { native } from '../dom/native.js';
import { parsePairs } from '../options/pairs.feature.js';
import { LONGEST_TEXT } from '../options/text.js';
import { attributeFor, type Entry } from './entries.js';

export type Written = [name: string, text: string];

export const attributesOf = (element: Element): Written[] =>
  [...native(element).attributes].map(({ name, value }) => [name, value]);

/** A tag's attributes, or the pairs in a `data-*` attribute. */
export function writtenOptionsOf({ element, effect, form }: Entry): Written[] {
  if (form === 'tag') return attributesOf(element);
  const attribute = form === 'attribute' && attributeFor(element, effect.tag);
  const text = attribute ? native(element).getAttribute(attribute)! : '';
  return (parsePairs(text.slice(0, LONGEST_TEXT)) ?? []).map(([name, value = '']) => [
    name,
    `${value}`,
  ]);
}
