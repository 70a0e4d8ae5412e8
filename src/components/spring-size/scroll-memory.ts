import { ALONG } from '../../dom/layout/geometry.js';
import { native } from '../../dom/native.js';
import { watchScrolling } from '../../dom/scroll/events.js';
import { shared, stopAll, type Stop } from '../../dom/subscriptions.js';
import { parentOf, rootsOf, type Root } from '../../dom/tree/nodes.js';

const AXES = [ALONG.x, ALONG.y];

/** Where each scroller was last scrolled to. */
const reported = new WeakMap<Element, number[]>();

const positionOf = (scroller: Element): number[] =>
  AXES.map(({ scroll }) => native(scroller)[scroll]);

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

/**
 * Content that shrinks, even only to be measured, pulls back a scroller that is near its end.
 * This notes the scrollers around some boxes, and puts them back once the boxes are held again.
 */
export class ScrollMemory {
  readonly #positions = new Map<Element, number[]>();

  constructor(boxes: Element[]) {
    const seen = new Set<Element>();
    for (const box of boxes) {
      for (let each = parentOf(box); each && !seen.has(each); each = parentOf(each)) {
        const position = positionOf(each);
        seen.add(each);
        if (position.some(Boolean) || reported.has(each)) this.#positions.set(each, position);
      }
    }
  }

  /** While the boxes have their new sizes: finds the scrollers that an earlier layout pulled back. */
  recall(): void {
    for (const [scroller, position] of this.#positions)
      this.#positions.set(scroller, beforePull(scroller, position));
  }

  restore(): void {
    for (const [scroller, [left, top]] of this.#positions) {
      // Only if need be, since it would end a smooth scroll.
      if (native(scroller).scrollLeft !== left || native(scroller).scrollTop !== top)
        native(scroller).scrollTo({ left, top, behavior: 'instant' });
    }
  }
}
