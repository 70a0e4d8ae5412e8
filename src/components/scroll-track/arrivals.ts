// The browser cannot scroll a pinned row sideways, so it stops short of a link's target in there.
import { native } from '../../dom/native.js';
import { listen, stopAll } from '../../dom/subscriptions.js';
import { isElement, windowOf } from '../../dom/tree/nodes.js';
import { cancelFrame, frame } from '../../frame/loop.js';
import type { Stop } from '../../values/signal.js';

/** The frames for which a new track may not be pinned yet. */
const PINNING = 5;

/** Hears when the visitor is sent to an element inside a track. `onArrival` tells whether it could answer. */
export function watchArrivals(track: Element, onArrival: (target: Element) => boolean): Stop {
  const view = windowOf(track);
  let framesLeft = 0;

  function look(): void {
    const target = native(track).querySelector(':target');
    if (target && !onArrival(target) && framesLeft--) frame.postRender(look);
  }

  /** After the browser's own scrolling. */
  function lookSoon(): void {
    framesLeft = PINNING;
    frame.postRender(look);
  }

  // A link to the address that the page already has changes no hash.
  function onClick(event: MouseEvent): void {
    const link = event.composedPath().find((node) => isElement(node) && native(node).matches('a'));
    const href = link && native(link as HTMLAnchorElement).href;
    if (!event.defaultPrevented && href === view.location.href) lookSoon();
  }

  // After a reload, or Back, the browser returns to where the visitor was.
  const [visit] = view.performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const isFirst = visit?.type === 'navigate' && !native(track).hasAttribute('data-sw-pinned');
  if (isFirst && native(track).querySelector(':target')) lookSoon();
  return stopAll(listen(view, 'hashchange', lookSoon), listen(view, 'click', onClick), () =>
    cancelFrame(look),
  );
}
