// A cycle or a carousel that cannot turn as its author meant.
import { native } from '../../dom/native.js';
import { childrenOf, isContent, nameOf } from '../../dom/tree/nodes.js';
import type { Entry } from '../entries.js';

export function nothingToCycle({ element, effect }: Entry): string[] {
  if (effect.tag !== 'motion-cycle') return [];
  const children = childrenOf(element).filter(isContent);
  if (!children.length && native(element).textContent.trim())
    return ['It shows elements in turn, and this holds only text. Put each word in a `<span>`.'];
  return children.length === 1 && native(children[0]).childElementCount > 1
    ? [
        `It shows its children in turn, and \`${nameOf(children[0])}\` is the only one. Put \`data-motion-cycle\` on that instead.`,
      ]
    : [];
}

export function unstackedCycle({ element, effect, host }: Entry): string[] {
  if (effect.tag !== 'motion-cycle' || !host) return [];
  const { display } = getComputedStyle(element);
  return /grid|none/.test(display)
    ? []
    : [
        `With \`display: ${display}\`, its children do not share one place. Use \`grid\` or \`inline-grid\`.`,
      ];
}

export function nothingToPause({ effect, options }: Entry): string[] {
  return effect.tag === 'fluid-scroll' && options.paused && !options.autoplay
    ? ['`paused` holds `autoplay`, and there is none. Add `autoplay`.']
    : [];
}
