// Options that are valid, but need another one beside them.
import { native } from '../../dom/native.js';
import { matchOf, type Entry } from '../entries.js';

export function missingFrom({ effect, options }: Entry): string[] {
  const { trigger, from, to, follow } = options;
  const isStill = to !== undefined && from === undefined && !follow;
  // With `manual`, a script is in charge, and may give it a start.
  return effect.tag === 'spring-value' && isStill && (trigger === 'view' || trigger === 'click')
    ? ['It starts at `to`, so its `trigger` has nothing to play. Add `from`.']
    : [];
}

/** A spring reads a slider's own numbers, where a tween reads its share of the way. */
export function missingRange(entry: Entry): string[] {
  const { effect, options, given } = entry;
  const source = matchOf(entry, 'follow');
  const isSlider = source instanceof HTMLInputElement && source.type === 'range';
  if (effect.tag !== 'spring-value' || !isSlider || !options.output) return [];
  const [min, max] = [Number(source.min), Number(source.max || 100)];
  return Object.hasOwn(given, 'range') || (min >= -1 && max <= 1)
    ? []
    : [
        `\`output\` expects 0 to 1, but the slider goes from ${min} to ${max}. Set \`range\` to \`${min}, ${max}\`.`,
      ];
}

export function missingPage({ element, effect, options }: Entry): string[] {
  const isBar = effect.tag === 'scroll-progress' && native(element).matches('.sw-reading-bar');
  return isBar && !options.page
    ? ['The bar measures its own way up the screen, and it never moves. Add `page`.']
    : [];
}
