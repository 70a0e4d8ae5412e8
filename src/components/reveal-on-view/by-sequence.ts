// A reveal that a sequence plays.
import { isOnScreen } from '../../dom/layout/boxes.js';
import { holdsFocus } from '../../dom/tree/nodes.js';
import { useConductor } from '../../wiring/conductor.js';
import { DrivenEntrance } from './driven-entrance.js';
import { RevealItem } from './item.js';
import { Reveal } from './reveal.js';
import { delayOf } from './turns.js';

/** The ms from the start of an item's entrance to its end. */
export const durationOf = ({ pieces, timing }: Reveal): number => (pieces ?? timing).duration;

/** Shows an item at a moment of its own entrance. */
export function seekItem(reveal: Reveal, item: RevealItem, time: number): void {
  const { state, element } = item;
  const duration = durationOf(reveal);
  const isExempt = state === 'exempt' || (state === 'unknown' && isOnScreen(element));
  if (isExempt && time < duration) return reveal.setState(item, 'exempt');
  if (time >= duration || holdsFocus(element)) return reveal.force(item);
  if (time <= 0) return reveal.setState(item, 'waiting');
  const entrance =
    item.entrance instanceof DrivenEntrance
      ? item.entrance
      : (reveal.createEntrance(item) as DrivenEntrance);
  entrance.seek(time);
  reveal.setState(item, 'seeking', entrance);
}

/** Shows the moment at `ms`. */
function seek(reveal: Reveal, ms: number, isPlaying: boolean): void {
  reveal.driver = isPlaying ? 'playing' : 'holding';
  reveal.items.forEach((item, index) => seekItem(reveal, item, ms - delayOf(reveal, index)));
  reveal.pace();
}

/** Hands the items to the sequence around them, and tells whether there is one. */
export function useSequence(reveal: Reveal): boolean {
  const isInSequence = useConductor(
    reveal.host,
    () => delayOf(reveal, reveal.items.length - 1) + durationOf(reveal),
    (ms, isPlaying) => seek(reveal, ms, isPlaying),
  );
  if (isInSequence && reveal.driver !== 'playing') reveal.driver = 'holding';
  return isInSequence;
}
