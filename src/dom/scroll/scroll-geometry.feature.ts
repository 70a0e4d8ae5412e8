// Measuring in any scroller, along either axis, through zoom, sticky boxes, drawings and a modal's lock.
import { ALONG } from '../layout/axes.js';
import { isBoxless } from '../layout/boxes.js';
import {
  directionOf,
  flowOf,
  layoutSize,
  layoutStart,
  unitOf,
  zoomOf,
} from '../layout/geometry.js';
import { restLayout } from '../layout/resting-layout.js';
import { native, pageOf } from '../native.js';
import { childrenOf, isContent } from '../tree/nodes.js';
import { rails } from './rails.js';
import { pageLockOf, ScrollerFinder } from './scrollers.js';
import { scrollingElementOf } from './scrolling-element.js';
import type { Box, ContentLayout, ScrollSource } from './source.js';
import type { Survey } from './survey.js';
import type { Tracked } from './tracker.js';

function layoutOf(source: ScrollSource): ContentLayout {
  const { scroller, axis, isPage } = source;
  const mayBeLocked = isPage && axis === 'y' && !native(scroller).scrollTop;
  const lock = mayBeLocked ? pageLockOf(native(scroller).ownerDocument) : undefined;
  const direction = isPage
    ? flowOf(pageOf(scroller).body ?? scroller, axis)
    : directionOf(scroller, axis);
  const ownZoom = isPage ? 1 : zoomOf(scroller);
  const origin = isPage
    ? (lock?.origin ?? 0)
    : layoutStart(scroller, axis) + native(scroller)[ALONG[axis].border];

  /** An element with no box of its own spans those of its children. */
  function boxOf(element: Element): Box {
    const parts = isBoxless(element) ? childrenOf(element).filter(isContent) : [];
    if (parts.length) {
      const [first, last] = [parts[0], parts.at(-1)!]
        .map(boxOf)
        .sort((one, other) => one.start - other.start);
      return { start: first.start, size: last.start + last.size - first.start };
    }
    const zoom = zoomOf(element) / ownZoom;
    const size = layoutSize(element, axis) * zoom;
    const start = layoutStart(element, axis) * zoom - origin;
    return { start: direction < 0 ? source.viewport - start - size : start, size };
  }

  const unitIn = (element: Element): number => (unitOf(element) * zoomOf(element)) / ownZoom;
  const rail = axis === 'x' ? rails.get(scroller) : undefined;
  return { direction, lock: rail ?? lock, isRail: !!rail, boxOf, unitOf: unitIn };
}

function survey(items: Tracked[], known: ScrollSource[]): Survey {
  const end = restLayout(items.map(({ element }) => element));
  const finder = new ScrollerFinder((box, axis) =>
    known.some((source) => source.scroller === box && source.axis === axis),
  );
  return {
    candidates: finder.candidates,
    clipped: finder.clipped,
    scrollerOf: ({ element, axis, scroller }) =>
      scrollingElementOf(scroller ?? finder.find(element, axis)),
    layoutOf,
    end,
  };
}

export const scrollGeometry = { survey };

declare module '../feature-registry.js' {
  interface Features {
    scrollGeometry: typeof scrollGeometry;
  }
}
