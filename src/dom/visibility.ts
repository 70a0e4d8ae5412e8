import { watchIntersection, type ViewOptions, type Watch } from './intersections.js';
import { CAPTURE, listen, shared, stopAll, type Stop } from './subscriptions.js';
import { findUp, parentOf, rootsOf, type Root } from './tree.js';

/** `edge` is on screen, but short of the threshold. */
export type Sight = 'out' | 'edge' | 'in';

/** Scroll events neither bubble nor leave a shadow root. */
const watchAnyScroll = /* @__PURE__ */ shared<Root>((root, emit) =>
  listen(root, 'scroll', () => emit(), CAPTURE),
);

/** The most of the element that can be seen at once along one axis. */
function windowFor(entry: IntersectionObserverEntry, size: 'width' | 'height'): number {
  let most = Math.min(entry.boundingClientRect[size], entry.rootBounds?.[size] ?? Infinity);
  findUp(parentOf(entry.target), (ancestor) => {
    const room = size === 'width' ? ancestor.clientWidth : ancestor.clientHeight;
    if (!room || room >= most) return;
    if (!parentOf(ancestor) || getComputedStyle(ancestor).overflow !== 'visible') most = room;
  });
  return most;
}

/** A block larger than its viewport counts as wholly visible when it fills it. */
function isEnoughSeen(entry: IntersectionObserverEntry | undefined, threshold: number): boolean {
  if (!entry?.isIntersecting) return false;
  const share = (size: 'width' | 'height'): number =>
    (entry.intersectionRect[size] + 1) / (windowFor(entry, size) + 1);
  return entry.intersectionRatio >= threshold || share('width') * share('height') >= threshold;
}

/** Whether the page can scroll no further toward the side that the element is on. */
function isOutOfReach({ target, intersectionRect }: IntersectionObserverEntry): boolean {
  const { scrollTop, scrollHeight, clientHeight } = target.ownerDocument.scrollingElement!;
  const isAbove = intersectionRect.top + intersectionRect.bottom < clientHeight;
  return (isAbove ? scrollTop : scrollHeight - clientHeight - scrollTop) < 1;
}

/** Reports how much of an element is in view: at first, and whenever that may have changed. */
export function watchVisibility(
  element: Element,
  options: ViewOptions,
  listener: (sight: Sight) => void,
): Watch {
  const { root, margin, threshold = 0 } = options;
  let inner: IntersectionObserverEntry | undefined;
  let outer: IntersectionObserverEntry | undefined;
  let stopScroll: Stop | undefined;

  function report(): void {
    if (!inner || (screen && !outer)) return;
    const isIn =
      isEnoughSeen(inner, threshold) || (isEnoughSeen(outer, threshold) && isOutOfReach(outer!));
    const sight = isIn ? 'in' : inner.isIntersecting || outer?.isIntersecting ? 'edge' : 'out';
    // An observer knows only its own threshold, so near ours it is asked again on each scroll.
    if (sight !== 'out' && !(inner.isIntersecting && inner.intersectionRatio >= threshold)) {
      stopScroll ??= stopAll(...rootsOf(element).map((each) => watchAnyScroll(each, recheck)));
    } else {
      stopScroll?.();
      stopScroll = undefined;
    }
    listener(sight);
  }

  function recheck(): void {
    inner = outer = undefined;
    view.recheck();
    screen?.recheck();
  }

  const view = watchIntersection(element, options, (entry) => {
    inner = entry;
    report();
  });
  // A shrunken viewport cannot tell what is still on screen.
  const screen = margin?.includes('-')
    ? watchIntersection(element, { root, threshold }, (entry) => {
        outer = entry;
        report();
      })
    : undefined;
  return { recheck, stop: () => stopAll(view.stop, screen?.stop, stopScroll)() };
}
