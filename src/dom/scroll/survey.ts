import { hasOffsets, isBoxless } from '../layout/boxes.js';
import { native } from '../native.js';
import { findUp } from '../tree/nodes.js';
import { scrollingElementOf } from './scrolling-element.js';
import type { ContentLayout, ScrollSource } from './source.js';
import type { Tracked } from './tracker.js';

/** One pass of measuring. */
export interface Survey {
  /** Each box that is a scroller or may become one. */
  candidates: Set<Element>;
  /** Boxes that hide what overflows them, which may be only for a while. */
  clipped: Set<Element>;
  /** Nothing, if it cannot tell. */
  scrollerOf(item: Tracked): Element | undefined;
  layoutOf(source: ScrollSource): ContentLayout;
  /** Puts back what it has changed in order to measure. */
  end?(): void;
}

function topOf(box: HTMLElement): number {
  const parent = native(box).offsetParent as HTMLElement | null;
  return native(box).offsetTop + (parent ? native(parent).clientTop + topOf(parent) : 0);
}

const IN_PAGE: ContentLayout = {
  direction: 1,
  boxOf: (box: HTMLElement) => ({ start: topOf(box), size: native(box).offsetHeight }),
  unitOf: () => 1,
};

/** Knows only ordinary boxes in a page that scrolls down. The rest takes the `scrollGeometry` feature. */
export function surveyPage(): Survey {
  const { body, documentElement } = native(document);
  const page = scrollingElementOf(documentElement);
  const candidates = new Set<Element>();
  const clipped = new Set<Element>();
  const plain = new Set<Element>();

  function isOdd(box: HTMLElement): boolean {
    if (plain.has(box)) return false;
    const { position, zoom, writingMode, overflowY } = getComputedStyle(box);
    const mayClip = /auto|scroll|hidden/.test(overflowY) && scrollingElementOf(box) !== page;
    if (mayClip) (overflowY === 'hidden' ? clipped : candidates).add(box);
    const isScroller =
      mayClip &&
      (overflowY === 'hidden'
        ? native(box).scrollTop > 0
        : native(box).scrollHeight > native(box).clientHeight);
    // Offsets count from the document's corner, unless the body or the root is positioned or has a border.
    const isShifted =
      (box === body || box === documentElement) &&
      (native(box).clientTop > 0 ||
        (position !== 'static' && native(box).getBoundingClientRect().top + scrollY !== 0));
    const isUnusual = /sticky|fixed|vertical|sideways/.test(position + writingMode);
    if (isScroller || isShifted || isUnusual || !hasOffsets(box) || Number(zoom || 1) !== 1)
      return true;
    plain.add(box);
    return false;
  }

  const isPlain = ({ element, axis, scroller }: Tracked): boolean =>
    axis === 'y' &&
    !scroller &&
    native(element).ownerDocument === document &&
    !isBoxless(element) &&
    !findUp(element, isOdd);

  return {
    candidates,
    clipped,
    scrollerOf: (item) => (isPlain(item) ? page : undefined),
    layoutOf: () => IN_PAGE,
  };
}
