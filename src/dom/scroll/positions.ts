// Content that shrinks, even only to be measured, pulls back a scroller that is near its end.
import { native } from '../native.js';
import { findUp, parentOf } from '../tree/nodes.js';

/** Scrollers, and how far each is scrolled from the left and the top. */
export type Positions = Map<Element, number[]>;

export const positionOf = (box: Element): number[] => [
  native(box).scrollLeft,
  native(box).scrollTop,
];

/** Notes the boxes around these elements that are scrolled, and those that `wasScrolled` names. */
export function positionsAround(
  elements: Element[],
  wasScrolled?: (box: Element) => boolean,
): Positions {
  const boxes = new Set<Element>();
  for (const element of elements)
    findUp(parentOf(element), (box) => boxes.has(box) || !boxes.add(box));
  return new Map(
    [...boxes]
      .map((box) => [box, positionOf(box)] as const)
      .filter(([box, position]) => position.some(Boolean) || wasScrolled?.(box)),
  );
}

export function restorePositions(positions: Positions): void {
  for (const [box, [left, top]] of positions) {
    // Only if need be, since it would end a smooth scroll.
    if (native(box).scrollLeft !== left || native(box).scrollTop !== top)
      native(box).scrollTo({ left, top, behavior: 'instant' });
  }
}
