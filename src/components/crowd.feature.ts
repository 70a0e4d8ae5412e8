// On a page with many effects, those far from the screen neither start nor are observed.
import { shared, stopAll } from '../dom/subscriptions.js';
import { rootsOf, type Root } from '../dom/tree/nodes.js';
import { isReduced, watchRootSurroundings } from '../dom/tree/surroundings.js';
import { growsView, Pool } from '../dom/view/intersections.js';
import { isFar, whenNear } from '../dom/view/nearness.js';
import { mustShow, watchUrgency } from '../dom/view/urgency.js';
import { createValues, type Values } from '../options/option.js';
import { Deferral, wanted } from '../runtime/deferral.js';
import { registry } from '../runtime/registry.js';
import type { Stop } from '../values/signal.js';
import { conductors } from '../wiring/conductor.js';
import { areMany } from './parallax-layer/in-step.js';
import type { options as layerOptions } from './parallax-layer/options.js';
import { scenes } from './parallax-scene/scene.js';
import type { options as revealOptions } from './reveal-on-view/options.js';

type RevealOptions = Values<typeof revealOptions>;
type LayerOptions = Values<typeof layerOptions>;

const far = new Map<Element, Deferral>();

/** For each effect that can wait: whether nothing would show if it started only when it is near. */
const CAN_WAIT = {
  // The others write a variable, hide the children, watch further out, or are played from outside.
  'reveal-on-view': (element: Element, { name, preset, stagger, margin }: RevealOptions) =>
    !name &&
    preset !== 'none' &&
    typeof stagger !== 'number' &&
    !growsView(margin) &&
    !conductors.above(element),
  // The others are placed by a scene, write a variable, or can be seen far from their own place.
  'parallax-layer': (element: Element, { axis, max, name, scroller, still, speed }: LayerOptions) =>
    areMany() &&
    axis === 'y' &&
    Math.abs(speed) < 1 &&
    !(max || name || scroller || still) &&
    !scenes.above(element),
} as Record<string, (element: Element, options: object) => boolean>;

function canWait({ effect, element, given, mayWait }: Deferral): boolean {
  if (!mayWait || !CAN_WAIT[effect.tag] || wanted.has(element)) return false;
  const defaults = effect.defaultsAt?.(element, given);
  const options = Object.assign(createValues(effect.options), defaults, given);
  const isPlain = !options.disabled && !options.media && !options.target;
  return (
    isPlain &&
    !Object.hasOwn(options, 'reducedMotion') &&
    CAN_WAIT[effect.tag](element, options) &&
    !isReduced(element)
  );
}

const watchRoot = /* @__PURE__ */ shared<Root>((root) =>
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
  let unrest: Stop | undefined;
  function onFar(): void {
    deferral.isLate = false;
    unrest ??= effect.hideUntilStarted?.(element);
  }
  far.set(element, deferral);
  registry().far.add(deferral);
  if (!deferral.isLate) onFar();
  return stopAll(
    whenNear({ element, onFar, onNear: () => deferral.onNear() }),
    ...rootsOf(element).map((root) => watchRoot(root, () => {})),
    () => {
      far.delete(element);
      registry().far.delete(deferral);
      unrest?.();
    },
  );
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

export const crowd = { thin, waitWhileFar, wake };

declare module '../dom/feature-registry.js' {
  interface Features {
    crowd: typeof crowd;
  }
}
