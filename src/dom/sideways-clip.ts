import { shared, stopAll, type Stop } from './subscriptions.js';
import { findUp, parentOf } from './tree.js';

/** A body with less room than this beside it cannot hold a sideways entrance. */
const ROOM = 100;
/** The `overflow-x` that each box had before we clipped it. */
const clipped = new WeakMap<Element, string>();

const overflowOf = (box: Element): string => clipped.get(box) ?? getComputedStyle(box).overflowX;

// An animation, and not a style, so that it leaves no trace on elements that are not ours.
const clip = /* @__PURE__ */ shared<Element>((element) => {
  clipped.set(element, overflowOf(element));
  const animation = element.animate({ overflowX: ['clip', 'clip'] }, { fill: 'both' });
  animation.persist();
  return () => {
    clipped.delete(element);
    animation.cancel();
  };
});

/** Reads which boxes would grow a scrollbar, and gives the function that clips them for a while. */
export function planSidewaysClip(element: Element): () => Stop {
  const { body, documentElement: root } = element.ownerDocument;
  const holder = findUp(parentOf(element), (box) => overflowOf(box) !== 'visible' && box) ?? root;
  const boxes: Element[] = [];
  const scrollsAnyway = !clipped.has(holder) && holder.scrollWidth > holder.clientWidth;
  if (!scrollsAnyway && !/hidden|clip/.test(overflowOf(holder))) {
    boxes.push(holder);
    // The root's clip only hides the scrollbar: a phone would still widen the page.
    if (holder === root && root.clientWidth - body.offsetWidth < ROOM) boxes.push(body);
  }
  return () => stopAll(...boxes.map((box) => clip(box, () => {})));
}
