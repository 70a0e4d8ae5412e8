// What the rules in the head say.
import { native } from '../../dom/native.js';
import { RULE } from '../../dom/tree/marks.js';

/** A comment could put a `<meta>` in the body. */
export const rulesInHead = (): HTMLMetaElement[] => [
  ...(native(document).head?.querySelectorAll<HTMLMetaElement>(RULE) ?? []),
];

/** False too for a selector that cannot be read. */
export function isMatchedBy(element: Element, { content }: HTMLMetaElement): boolean {
  try {
    return native(element).matches(content);
  } catch {
    return false;
  }
}
