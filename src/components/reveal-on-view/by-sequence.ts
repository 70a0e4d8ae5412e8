// A reveal that a sequence plays.
import { native } from '../../dom/native.js';
import { holdsFocus } from '../../dom/tree/nodes.js';
import { useConductor } from '../../wiring/conductor.js';
import type { RevealItems } from './items.js';

function isOnScreen(element: Element): boolean {
  const { top, bottom } = native(element).getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}

/** Shows the moment at `ms`. */
export function seek(items: RevealItems, ms: number, isPlaying: boolean): void {
  const { duration } = items;
  items.isSequencePlaying = isPlaying;
  items.all.forEach((item, index) => {
    const { state, element } = item;
    const time = ms - items.delayOf(index);
    const isExempt = state === 'exempt' || (state === 'unknown' && isOnScreen(element));
    if (isExempt && time < duration) return items.rest(item, 'exempt');
    if (time >= duration || holdsFocus(element)) return items.force(item);
    if (time <= 0) return items.rest(item, 'waiting');
    const entrance = item.entrance ?? items.createEntrance(item);
    entrance.seek(time);
    items.move(item, 'seeking', entrance);
    items.draw(item);
  });
  items.pace();
}

/** Hands the items to the sequence around them, and tells whether there is one. */
export function useSequence(items: RevealItems): boolean {
  return useConductor(
    items.host,
    () => items.delayOf(items.all.length - 1) + items.duration,
    (ms, isPlaying) => seek(items, ms, isPlaying),
  );
}
