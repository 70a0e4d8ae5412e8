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

/** The parser moves a tag out of a table, and ends a paragraph, with all in it, before a block. */
export function emptiedByParser(entry: Entry): string[] {
  const { element, form, effect } = entry;
  const { childElementCount, textContent, nextElementSibling, nextSibling, parentElement } =
    native(element);
  if (form !== 'tag' || !isReveal(entry) || childElementCount || textContent.trim()) return [];
  if (nextElementSibling instanceof HTMLTableElement)
    return [
      `A tag cannot stand around a row or a cell. Put \`data-${effect.tag}\` on that instead.`,
    ];
  return parentElement instanceof HTMLParagraphElement && !nextSibling
    ? [
        'It is empty, because a `<p>` cannot hold a block such as a `<div>`. Take it out of the `<p>`.',
      ]
    : [];
}

/** HTML ignores the slash of `<tag />`, so the rest of the page ends up in the bar. */
export function leftOpen({ element }: Entry): string[] {
  if (!native(element).matches('.sw-reading-bar')) return [];
  const { localName, scrollHeight } = native(element);
  // A label is not as high as the window. Around a whole page, effects.css gives up the bar.
  const isOverfull = scrollHeight > innerHeight || getComputedStyle(element).position === 'static';
  const isSeenText = (child: Element): boolean =>
    native(child as HTMLElement).offsetHeight > 1 && !!native(child).textContent.trim();
  return isOverfull && childrenOf(element).some(isSeenText)
    ? [`The bar holds what follows it. End it with \`</${localName}>\`, and not with \`/>\`.`]
    : [];
}
