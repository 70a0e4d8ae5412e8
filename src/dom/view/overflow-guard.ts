import type { Axis } from '../layout/axes.js';
import { native, pageOf } from '../native.js';
import { scrollingElementOf } from '../scroll/scrolling-element.js';
import { shared, stopAll, type Stop } from '../subscriptions.js';
import { findUp, parentOf } from '../tree/nodes.js';

/** With less room than this, in px, between it and an edge, an entrance may stick out. */
const ROOM = 100;

/** Clips boxes along one axis, for as long as anyone asks. */
function createClipper(axis: Axis) {
  const overflow = axis === 'x' ? 'overflowX' : 'overflowY';
  /** The overflow that each box had before. */
  const clipped = new WeakMap<Element, string>();
  const overflowOf = (box: Element): string => clipped.get(box) ?? getComputedStyle(box)[overflow];
  // An animation, and not a style, so that it leaves no trace on elements that are not ours.
  const clip = shared<Element>((box) => {
    clipped.set(box, overflowOf(box));
    const animation = native(box).animate({ [overflow]: ['clip', 'clip'] }, { fill: 'both' });
    animation.persist();
    return () => {
      clipped.delete(box);
      animation.cancel();
    };
  });
  return { clipped, overflowOf, clip };
}

const clippers = { x: /* @__PURE__ */ createClipper('x'), y: /* @__PURE__ */ createClipper('y') };

const overflows = (box: Element, axis: Axis): boolean =>
  axis === 'x'
    ? native(box).scrollWidth > native(box).clientWidth
    : native(box).scrollHeight > native(box).clientHeight;

/** The boxes that would grow a scrollbar if the element stuck out along an axis. */
function boxesAtRisk(element: Element, axis: Axis): Element[] {
  const { clipped, overflowOf } = clippers[axis];
  const { body, documentElement: root } = pageOf(element);
  const holder = findUp(parentOf(element), (box) => overflowOf(box) !== 'visible' && box) ?? root;
  if (/hidden|clip/.test(overflowOf(holder))) return [];
  // The page must stay free to scroll down.
  if (axis === 'y' && scrollingElementOf(holder) === scrollingElementOf(root)) return [];
  if (!clipped.has(holder) && overflows(holder, axis)) return [];
  if (axis === 'y') {
    const room =
      native(holder).getBoundingClientRect().bottom -
      native(element).getBoundingClientRect().bottom;
    return room < ROOM ? [holder] : [];
  }
  // The root's clip only hides the scrollbar: a phone would still widen the page.
  return holder === root && native(root).clientWidth - native(body).offsetWidth < ROOM
    ? [root, body]
    : [holder];
}

export interface OverflowGuard {
  clip(): Stop;
  /** Whether something sticks out, once the clip has been stopped. */
  isBreached(): boolean;
}

/** Reads what it takes to keep a moving element from causing a scrollbar. Nothing, if it cannot. */
export function planOverflowGuard(element: Element, axes: Axis[]): OverflowGuard | undefined {
  const risks = axes.flatMap((axis) => boxesAtRisk(element, axis).map((box) => ({ box, axis })));
  if (!risks.length) return;
  return {
    clip: () => stopAll(...risks.map(({ box, axis }) => clippers[axis].clip(box, () => {}))),
    isBreached: () => risks.some(({ box, axis }) => overflows(box, axis)),
  };
}
