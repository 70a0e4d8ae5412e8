// An element may be on screen, and yet unseen, as the reveal around it has not begun, or its
// turn in a cycle has not come.
import type { Stop } from '../../values/signal.js';
import { native } from '../native.js';
import { listen } from '../subscriptions.js';
import { WAITING } from '../tree/marks.js';
import { findUp } from '../tree/nodes.js';
import type { Watch } from './intersections.js';

/** The ms for which the entrances of a box have yet to wait. */
const delayLeftOf = (box: Element): number =>
  Math.max(
    0,
    ...native(box)
      .getAnimations()
      .filter((each) => !('animationName' in each || 'transitionProperty' in each))
      .map(({ effect, currentTime }) => effect!.getTiming().delay! - (currentTime as number)),
  );

const AWAITS_TURN = ':is(motion-cycle,[data-sw-cycle])>[inert]';

function awaitTurn(child: Element, onChange: () => void): Stop {
  const observer = new MutationObserver(onChange);
  observer.observe(child, { attributeFilter: ['inert'] });
  return () => observer.disconnect();
}

/** If a reveal or a cycle at or above `start` still hides it, calls back when that may have changed. */
function awaitUnveiling(
  start: Element | undefined,
  lead: number,
  onChange: () => void,
): Stop | undefined {
  return findUp(start, (box) => {
    if (native(box).getAttribute(WAITING) === '') return listen(box, 'reveal', onChange);
    if (native(box).matches(AWAITS_TURN)) return awaitTurn(box, onChange);
    const wait = native(box).closest('[data-revealed]') && Math.max(delayLeftOf(box) - lead, 0);
    const timer = wait && setTimeout(onChange, Math.max(wait, 16));
    return timer ? () => clearTimeout(timer) : undefined;
  });
}

const waits = new WeakMap<Watch, Stop | undefined>();

/**
 * Tells whether what a watch has found in view is still hidden. If so, the watch is asked again later.
 * An effect's own `delay` runs during the wait.
 */
function holdsBack(start: Element | undefined, watch: Watch, delay: number): boolean {
  waits.get(watch)?.();
  waits.set(watch, awaitUnveiling(start, delay, watch.recheck));
  return !!waits.get(watch);
}

export const nesting = { holdsBack };

declare module '../feature-registry.js' {
  interface Features {
    nesting: typeof nesting;
  }
}
