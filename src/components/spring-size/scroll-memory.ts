import { ALONG } from '../../dom/layout/axes.js';
import { native } from '../../dom/native.js';
import { watchScrolling } from '../../dom/scroll/events.js';
import {
  positionOf,
  positionsAround,
  restorePositions,
  type Positions,
} from '../../dom/scroll/positions.js';
import { shared, stopAll, type Stop } from '../../dom/subscriptions.js';
import { rootsOf, type Root } from '../../dom/tree/nodes.js';

const AXES = [ALONG.x, ALONG.y];

/** Where each scroller was last scrolled to. */
const reported = new WeakMap<Element, number[]>();

/** A scroller that is at its end, and short of where it was, has been pulled back by layout. */
function beforePull(scroller: Element, position: number[]): number[] {
  return AXES.map(({ content, inner }, index) => {
    const earlier = reported.get(scroller)?.[index] ?? 0;
    const way = Math.abs(position[index]);
    const isAtEnd = Math.abs(native(scroller)[content] - native(scroller)[inner] - way) <= 1;
    return isAtEnd && Math.abs(earlier) > way ? earlier : position[index];
  });
}

const watchRoot = /* @__PURE__ */ shared<Root>((root) =>
  watchScrolling(root, ({ target }) => {
    const scroller = native(target as Document).scrollingElement ?? (target as Element);
    // WebKit tells of a pull before it tells of the resize behind it.
    reported.set(scroller, beforePull(scroller, positionOf(scroller)));
  }),
);

export const rememberScrolling = (element: Element): Stop =>
  stopAll(...rootsOf(element).map((root) => watchRoot(root, () => {})));

/** Notes the scrollers around some boxes, and puts them back once the boxes are held again. */
export class ScrollMemory {
  readonly #positions: Positions;

  constructor(boxes: Element[]) {
    this.#positions = positionsAround(boxes, (box) => reported.has(box));
  }

  /** While the boxes have their new sizes: finds the scrollers that an earlier layout pulled back. */
  recall(): void {
    for (const [scroller, position] of this.#positions)
      this.#positions.set(scroller, beforePull(scroller, position));
  }

  restore(): void {
    restorePositions(this.#positions);
  }
}
