// Steps that are not the ones the author meant.
import { native } from '../../dom/native.js';
import { childrenOf, isContent, nameOf } from '../../dom/tree/nodes.js';
import type { Entry } from '../entries.js';

/** A theme often wraps all the sections in one box, which is then the only step. */
export function loneStep({ element, effect, options }: Entry): string[] {
  if (effect.tag !== 'scroll-steps' || options.select) return [];
  const children = childrenOf(element).filter(isContent);
  return children.length === 1 && native(children[0]).childElementCount > 1
    ? [
        `The steps are its children, and \`${nameOf(children[0])}\` is the only one. Name the steps with \`select\`, such as \`section\` or \`h2\`.`,
      ]
    : [];
}
