import { native } from '../native.js';
import { stopAll, type Stop } from '../subscriptions.js';
import { parentOf } from '../tree/nodes.js';
import { hasOffsets, override } from './boxes.js';

const UNSTUCK = { top: 'auto', right: 'auto', bottom: 'auto', left: 'auto' };
/** Not `transform`, which is also how a drawing lays itself out. */
const UNSHIFTED = { translate: 'none', scale: 'none', rotate: 'none' };

/** For an `!important` rule, such as Bootstrap's `.top-0`, which an animation does not override. */
function forceAuto(box: HTMLElement, side: string): Stop {
  const { style } = native(box);
  const original = [style.getPropertyValue(side), style.getPropertyPriority(side)] as const;
  style.setProperty(side, 'auto', 'important');
  return () => {
    style.setProperty(side, ...original);
    if (native(box).getAttribute('style') === '') native(box).removeAttribute('style');
  };
}

/**
 * Takes out, until it is stopped, all that would make the elements' places depend on the moment:
 * how far a sticky box has slid, and the movement of boxes that can be measured only on screen.
 */
export function restLayout(elements: Element[]): Stop {
  const boxes = new Set<HTMLElement>();
  for (const element of elements) {
    let box = element as HTMLElement | undefined;
    for (; box && !boxes.has(box); box = parentOf(box)) boxes.add(box);
  }
  const sticky = [...boxes].filter((box) => getComputedStyle(box).position === 'sticky');
  const overrides = [
    ...sticky.map((box) => override(box, UNSTUCK)),
    ...[...boxes].filter((box) => !hasOffsets(box)).map((box) => override(box, UNSHIFTED)),
  ];
  const stubborn = sticky.flatMap((box) =>
    Object.keys(UNSTUCK)
      .filter((side) => getComputedStyle(box).getPropertyValue(side) !== 'auto')
      .map((side) => [box, side] as const),
  );
  return stopAll(...overrides, ...stubborn.map(([box, side]) => forceAuto(box, side)));
}
