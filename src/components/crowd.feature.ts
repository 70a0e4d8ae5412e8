// On a page with many effects, those far from the screen neither start nor are observed.
import { keepLayer } from '../dom/styles/settling.js';
import { stopAll } from '../dom/subscriptions.js';
import { CROWD } from '../dom/tree/marks.js';
import { RootWatches } from '../dom/tree/root-watches.js';
import { isReduced, watchRootSurroundings } from '../dom/tree/surroundings.js';
import { growsView, Pool } from '../dom/view/intersections.js';
import { isFar, whenNear } from '../dom/view/nearness.js';
import { mustShow, watchUrgency } from '../dom/view/urgency.js';
import { createValues, type Values } from '../options/option.js';
import { Deferral, wanted } from '../runtime/deferral.js';
import { registry } from '../runtime/registry.js';
import type { Stop } from '../values/signal.js';
import { conductors } from '../wiring/conductor.js';
import type { options as revealOptions } from './reveal-on-view/options.js';

const far = new Map<Element, Deferral>();

/** The other reveals write a variable, hide the children, watch further out, or are played from outside. */
const canRevealWait = (element: Element, options: object): boolean => {
  const { name, preset, stagger, margin } = options as Values<typeof revealOptions>;
  return (
    !name &&
    preset !== 'none' &&
    typeof stagger !== 'number' &&
    !growsView(margin) &&
    !conductors.above(element)
  );
};

function canWait({ effect, element, given, mayWait }: Deferral): boolean {
  // The rule for reveals is here, as their plain page has no byte to spare.
  const rule = effect.tag === 'reveal-on-view' ? canRevealWait : effect.canWait;
  if (!rule || wanted.has(element) || mayWait?.() === false) return false;
  const defaults = effect.defaultsAt?.(element, given);
  const options = Object.assign(createValues(effect.options), defaults, given);
  const isPlain = !options.disabled && !options.media && !options.target;
  return (
    isPlain &&
    !Object.hasOwn(options, 'reducedMotion') &&
    rule(element, options) &&
    !isReduced(element)
  );
}

const roots = /* @__PURE__ */ new RootWatches((root) =>
  stopAll(
    watchRootSurroundings(root, () => {
      for (const each of [...far.values()]) if (!canWait(each)) each.onNear();
    }),
    watchUrgency(root, (event) => {
      for (const each of [...far.values()]) if (mustShow(event, each.element)) each.onNear(event);
    }),
  ),
);

/** Starts an effect when it comes near. Gives nothing if it has to start now. */
function waitWhileFar(deferral: Deferral): Stop | undefined {
  const { effect, element } = deferral;
  if (far.has(element) || !canWait(deferral)) return;
  let show: Stop | undefined;
  function onFar(): void {
    deferral.isLate = false;
    show ??= effect.hideUntilStarted?.(element);
  }
  far.set(element, deferral);
  registry().far.add(deferral);
  roots.add(element);
  if (!deferral.isLate) onFar();
  const stopWaiting = whenNear({ element, onFar, onNear: () => deferral.onNear() });
  return () => {
    stopWaiting();
    far.delete(element);
    registry().far.delete(deferral);
    show?.();
    if (!far.size) roots.stopAll();
  };
}

const wake = (element: Element): void => far.get(element)?.onNear();

/** Stops observing a target that has been found far away, until it comes near. */
function thin(
  pool: Pool,
  { target, isIntersecting, boundingClientRect }: IntersectionObserverEntry,
): void {
  const { observer, listeners, distant } = pool;
  // A margin that grows the viewport may reach further than what counts as near.
  if (observer.root || growsView(observer.rootMargin) || isIntersecting) return;
  if (!listeners.has(target) || distant.has(target) || !isFar(boundingClientRect, innerHeight))
    return;
  observer.unobserve(target);
  distant.set(target, whenNear({ element: target, onNear: () => pool.recheck(target) }, true));
}

function onEntered(element: Element): void {
  if (far.size + registry().running.size > CROWD) keepLayer(element);
}

export const crowd = { onEntered, thin, waitWhileFar, wake };

declare module '../dom/feature-registry.js' {
  interface Features {
    crowd: typeof crowd;
  }
}
