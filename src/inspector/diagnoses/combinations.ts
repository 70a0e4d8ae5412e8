// Options that are valid, but do not work as they are combined.
import { native } from '../../dom/native.js';
import { matchOf, type Entry } from '../entries.js';
import { isInSequence } from '../wording.js';
import type { Finding } from './problem.js';

export function missingFrom(entry: Entry): string[] {
  const { trigger, from, to, follow, initialVelocity } = entry.options;
  const isStill = to !== undefined && from === undefined && !follow && !initialVelocity;
  // With `manual`, a script is in charge, and may give it a start.
  const isPlayed = trigger === 'view' || trigger === 'click' || isInSequence(entry);
  return entry.effect.tag === 'spring-value' && isStill && isPlayed
    ? ['It starts at `to`, so it has nothing to play. Add `from`.']
    : [];
}

/** A spring reads a slider's own numbers, where a tween reads its share of the way. */
export function sliderRange(entry: Entry): Finding[] {
  const { effect, options, given } = entry;
  const source = matchOf(entry, 'follow');
  if (!(source instanceof HTMLInputElement) || source.type !== 'range' || !options.output)
    return [];
  const [min, max] = [Number(source.min), Number(source.max || 100)];
  if (min >= -1 && max <= 1) return [];
  if (effect.tag === 'tween-value')
    return !Object.hasOwn(given, 'values') && `${options.range}` === `${min},${max}`
      ? ['A tween reads a slider as 0 to 1, whatever its numbers. Remove `range`.']
      : [];
  if (Object.hasOwn(given, 'range')) return [];
  const message = `\`output\` expects 0 to 1, but the slider goes from ${min} to ${max}. Set \`range\` to \`${min}, ${max}\`.`;
  const mayMultiply = parseFloat(`${options.output}`) === 0 && options.extrapolate === 'extend';
  return mayMultiply
    ? [{ message: `If \`output\` is meant to multiply, ignore this: ${message}`, isUnsure: true }]
    : [message];
}

export function missingPage({ element, effect, options }: Entry): string[] {
  const isBar = effect.tag === 'scroll-progress' && native(element).matches('.sw-reading-bar');
  return isBar && !options.page
    ? ['The bar measures its own way up the screen, and it never moves. Add `page`.']
    : [];
}
