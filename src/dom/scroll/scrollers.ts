import { ALONG, type Axis } from '../layout/axes.js';
import { isBoxless, isMoved } from '../layout/boxes.js';
import { directionOf, layoutSize, layoutStart, zoomOf } from '../layout/geometry.js';
import { native, pageOf } from '../native.js';
import { childrenOf, parentOf } from '../tree/nodes.js';
import { lengthOf, mayScroll } from './overflow.js';
import { rails } from './rails.js';

/** Whether all that sticks out of a box does so only because it has been moved there. */
function isOverflowMoved(box: Element, axis: Axis): boolean {
  const { overflow, content, inner, border } = ALONG[axis];
  const start = (layoutStart(box, axis) + native(box)[border]) * zoomOf(box);
  const end = start + native(box)[inner] * zoomOf(box);
  const isReversed = directionOf(box, axis) < 0;
  let holdsMoved = false;

  function fits(child: Element): boolean {
    const style = getComputedStyle(child);
    if (style.display === 'none' || style.position === 'fixed') return true;
    if (isBoxless(child)) return childrenOf(child).every(fits);
    const near = layoutStart(child, axis) * zoomOf(child);
    const far = near + layoutSize(child, axis) * zoomOf(child);
    if (isReversed ? near < start - 1 : far > end + 1) return false;
    holdsMoved ||= isMoved(child);
    const mayLeak =
      style[overflow] === 'visible' &&
      (!native(child)[inner] || native(child)[content] > native(child)[inner]);
    return !mayLeak || childrenOf(child).every(fits);
  }

  return childrenOf(box).every(fits) && holdsMoved;
}

/** Finds default scrollers, for one pass of measuring. */
export class ScrollerFinder {
  /** Each box that is one or may become one. */
  readonly candidates = new Set<Element>();
  /** Boxes that hide what overflows them, which may be only for a while. */
  readonly clipped = new Set<Element>();
  readonly #found = { x: new Map<Element, Element>(), y: new Map<Element, Element>() };

  constructor(readonly wasScroller: (box: Element, axis: Axis) => boolean) {}

  /** The nearest ancestor that scrolls, else the root element. */
  find(element: Element, axis: Axis): Element {
    const { documentElement } = pageOf(element);
    const parent = parentOf(element);
    if (!parent || parent === documentElement) return documentElement;
    const found = this.#found[axis];
    if (!found.has(parent))
      found.set(parent, this.#scrolls(parent, axis) ? parent : this.find(parent, axis));
    return found.get(parent)!;
  }

  #scrolls(box: Element, axis: Axis): boolean {
    const { overflow, inner, scroll } = ALONG[axis];
    const value = getComputedStyle(box)[overflow];
    if (axis === 'x' && rails.has(box)) return true;
    if (value === 'hidden') this.clipped.add(box);
    // A modal may lock a scroller where it stands.
    if (value === 'hidden') return this.wasScroller(box, axis) && lengthOf(box, axis) > 0;
    if (!mayScroll(box, axis)) return false;
    this.candidates.add(box);
    const length = lengthOf(box, axis);
    const screenful = axis === 'x' ? innerWidth : innerHeight;
    // `overflow-x: hidden` around a whole page makes a scroller of it, for any ornament that sticks out.
    const isWrapper = native(box)[inner] > 1.5 * screenful && length < screenful;
    return length > 0 && !isWrapper && (!!native(box)[scroll] || !isOverflowMoved(box, axis));
  }
}

export interface PageLock {
  position: number;
  content: number;
  /** Where the start of the page now lies among the offsets of its elements. */
  origin: number;
}

/** How a page stands that a modal has locked with `position: fixed` and a negative `top`. */
export function pageLockOf(page: Document): PageLock | undefined {
  const { documentElement, body } = native(page);
  for (const box of body ? [documentElement, body, ...childrenOf(body)] : []) {
    const { position, top, marginTop, marginBottom } = getComputedStyle(box);
    if (position !== 'fixed') continue;
    const scrolled = -parseFloat(top) * zoomOf(box);
    const margins = parseFloat(marginTop) + parseFloat(marginBottom);
    const content =
      (Math.max(native(box).scrollHeight, native(box).offsetHeight) + margins) * zoomOf(box);
    // A child of the body at 0 is far more likely the modal itself.
    const isPage = native(box).parentNode === body ? scrolled > 0 : scrolled >= 0;
    if (isPage && content > innerHeight) {
      return { position: scrolled + 0, content, origin: box === documentElement ? 0 : -scrolled };
    }
  }
}
