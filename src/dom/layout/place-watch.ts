import { batch } from '../batch.js';
import { native } from '../native.js';
import { watchScrolling } from '../scroll/events.js';
import { scrollerAround } from '../scroll/overflow.js';
import { listen, stopAll, type Stop } from '../subscriptions.js';
import { rootsOf, windowOf } from '../tree/nodes.js';

/** Less than this share of a box is rounding. */
const NUDGE = 1e-4;

/** An observer's root is drawn tightly around the element, so that any move changes its share. */
function watchWithin(element: Element, scroller: Element | undefined, onMove: () => void): Stop {
  const page = native(element).ownerDocument;
  let observer: IntersectionObserver | undefined;

  function surround(share = 1): void {
    const { clientLeft, clientTop, clientWidth, clientHeight } = native(
      scroller ?? native(page).scrollingElement ?? native(page).documentElement,
    );
    const { x = 0, y = 0 } = native(scroller)?.getBoundingClientRect() ?? {};
    const { top, left, width, height } = native(element).getBoundingClientRect();
    const [across, down] = [left - x - clientLeft, top - y - clientTop];
    const margins = [-down, across + width - clientWidth, down + height - clientHeight, -across];
    let isFirst = true;
    observer?.disconnect();
    observer = new IntersectionObserver(
      (entries, source) => {
        // One that is disconnected may still have a report on its way.
        if (source !== observer) return;
        const { intersectionRatio } = entries.at(-1)!;
        const now = native(element).getBoundingClientRect();
        if (!isFirst || now.top !== top || now.left !== left) {
          onMove();
          surround();
        } else if (share === 1 && intersectionRatio < 1) {
          // An ancestor clips it, and the first report tells by how much.
          surround(intersectionRatio);
        }
        isFirst = false;
      },
      {
        root: scroller ?? page,
        rootMargin: margins.map((margin) => `${Math.ceil(margin)}px`).join(' '),
        threshold: [Math.max(share - NUDGE, 0), Math.min(share + NUDGE, 1)],
      },
    );
    observer.observe(element);
  }

  surround();
  return () => {
    observer?.disconnect();
    observer = undefined;
  };
}

/** Hears when an element may have moved on screen, for whatever reason, and polls nothing. */
export function watchPlace(element: Element, onMove: () => void): Stop {
  let stopObservers: Stop | undefined;
  let isStopped = false;
  batch.read(() => {
    if (isStopped) return;
    // A scroller that cuts off both its ends hides a move from the page.
    const scroller = scrollerAround(element);
    stopObservers = stopAll(
      watchWithin(element, undefined, onMove),
      scroller && watchWithin(element, scroller, onMove),
    );
  });
  return stopAll(
    ...rootsOf(element).map((root) => watchScrolling(root, () => onMove())),
    listen(windowOf(element), 'resize', onMove),
    () => {
      isStopped = true;
      stopObservers?.();
    },
  );
}
