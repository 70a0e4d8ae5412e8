// A cheap watch on elements that are far from the screen, of which a page may have thousands.
import { attempt, cancelFrame, frame, loop } from '../../frame/loop.js';
import { batch } from '../batch.js';
import { native } from '../native.js';
import { watchScrolling } from '../scroll/events.js';
import { SWITCHES, watchRestyles, watchSheets } from '../styles/restyles.js';
import { CAPTURE, listen, stopAll, type Stop } from '../subscriptions.js';
import { CROWD } from '../tree/marks.js';
import { addsOrRemovesElements, watchPage } from '../tree/mutations.js';
import { isElement, windowOf } from '../tree/nodes.js';
import { RootWatches } from '../tree/root-watches.js';

/** Within this many screens above or below, an element is near. */
const REACH = 2;
/** Each scroller may travel this many screens between two looks, so that nested ones add up safely. */
const STRIDE = 0.75;
/** It notices what moves with no event. Where the browser can, it looks only now and then. */
const COARSE = { rootMargin: `${100 * REACH}% 0px`, delay: 200 };

/** During a scroll, the ms for which it is paused, and those that it then has for a report. */
const PAUSE = 1500;
const LEAST_OBSERVING = 100;

export interface Waiter {
  element: Element;
  onNear(): void;
  /** The first look has found it far. */
  onFar?(): void;
}

const waiters = new Map<Waiter, Stop>();
/** Their descendants have to be looked at too, as one may be fixed to the screen. */
const unsurveyed = new Set<Waiter>();
const observed = new Map<Element, Set<Waiter>>();
const lookedAt = new WeakMap<object, number>();
let observer: IntersectionObserver | undefined;
let isPaused = false;
let observesUntil = 0;
let isAllDue = false;
let hasChanged = false;
/** Where in the page each was last found, and how long the page then was. */
let places = new WeakMap<Waiter, [top: number, bottom: number]>();
let pageLength = 0;

export function isFar({ top, bottom }: Pick<DOMRect, 'top' | 'bottom'>, screen: number): boolean {
  return top > (REACH + 1) * screen || bottom < -REACH * screen;
}

function release(waiter: Waiter): boolean {
  const { element } = waiter;
  const peers = observed.get(element);
  if (peers?.delete(waiter) && !peers.size) {
    observed.delete(element);
    observer!.unobserve(element);
  }
  unsurveyed.delete(waiter);
  waiters.get(waiter)?.();
  const wasWaiting = waiters.delete(waiter);
  if (!waiters.size) {
    cancelFrame(look);
    roots.stopAll();
  }
  return wasWaiting;
}

function wake(near: Waiter[]): void {
  for (const waiter of near) if (release(waiter)) attempt(() => waiter.onNear(), undefined);
}

function observe(waiter: Waiter): void {
  const { element } = waiter;
  observer ??= new IntersectionObserver((entries) => {
    const near = entries.filter(({ isIntersecting }) => isIntersecting);
    wake(near.flatMap(({ target }) => [...(observed.get(target) ?? [])]));
  }, COARSE);
  observed.set(element, (observed.get(element) ?? new Set()).add(waiter));
  if (!isPaused) observer.observe(element);
}

/** An observer costs time in each frame for each target, and scrolling has looks of its own. */
function pauseObserver(): void {
  if (isPaused || performance.now() < observesUntil) return;
  isPaused = true;
  observer?.disconnect();
  setTimeout(() => {
    isPaused = false;
    observesUntil = performance.now() + LEAST_OBSERVING;
    for (const element of observed.keys()) observer!.observe(element);
  }, PAUSE);
}

function look(): void {
  const { scrollY, innerHeight } = window;

  function isInsideNear(inner: Element, screen: number): boolean {
    const rect = native(inner).getBoundingClientRect();
    return rect.width + rect.height > 0 && !isFar(rect, screen);
  }

  function isNear(waiter: Waiter): boolean {
    const { element } = waiter;
    const place = !unsurveyed.has(waiter) && places.get(waiter);
    if (place && isFar({ top: place[0] - scrollY, bottom: place[1] - scrollY }, innerHeight))
      return false;
    const view = windowOf(element);
    const screen = view === window ? innerHeight : view.innerHeight;
    const rect = native(element).getBoundingClientRect();
    if (view === window) places.set(waiter, [rect.top + scrollY, rect.bottom + scrollY]);
    return (
      !isFar(rect, screen) ||
      (unsurveyed.has(waiter) &&
        descendantsOf(element).some((inner) => isInsideNear(inner, screen)))
    );
  }

  // A page that has grown has pushed things apart, and what a change moves otherwise is left to
  // the observer. So only one that has shrunk is worth a look at all that waits.
  const length = native(native(document).scrollingElement)?.scrollHeight ?? 0;
  isAllDue ||= hasChanged && length < pageLength;
  pageLength = length;
  const near = [...(isAllDue ? waiters.keys() : unsurveyed)].filter(isNear);
  const surveyed = [...unsurveyed];
  isAllDue = hasChanged = false;
  unsurveyed.clear();
  wake(near);
  for (const waiter of surveyed) {
    if (!waiters.has(waiter) || observed.get(waiter.element)?.has(waiter)) continue;
    observe(waiter);
    waiter.onFar?.();
  }
}

function descendantsOf(parent: Element | ShadowRoot): Element[] {
  return [...native(parent).querySelectorAll('*')].flatMap((each) => {
    const { shadowRoot } = native(each);
    return shadowRoot ? [each, ...descendantsOf(shadowRoot)] : each;
  });
}

/** Before the next paint. A manual loop must not keep content waiting. */
function lookSoon(): void {
  if (loop.manual) batch.read(look);
  else frame.read(look, false, true);
}

/** Looks at once, so that the first frame after a jump is right. */
function onScroll({ target }: Event): void {
  const scroller = isElement(target) ? target : native(target as Document).scrollingElement;
  if (!scroller) return;
  if (observed.size > CROWD) pauseObserver();
  const { scrollTop, scrollHeight } = native(scroller);
  const travel = Math.abs(scrollTop - (lookedAt.get(scroller) ?? Infinity));
  if (travel < STRIDE * windowOf(scroller).innerHeight) return;
  lookedAt.set(scroller, scrollTop);
  // Scrolling the page moves nothing within it, so only those that it brings near are measured.
  if (target !== document || scrollHeight !== pageLength) places = new WeakMap();
  isAllDue = true;
  look();
}

function onChange(): void {
  places = new WeakMap();
  hasChanged = true;
  lookSoon();
}

const roots = /* @__PURE__ */ new RootWatches((root) =>
  stopAll(
    watchScrolling(root, onScroll),
    watchPage(root, SWITCHES, (records) => {
      if (records.some((each) => each.attributeName || addsOrRemovesElements(each))) onChange();
    }),
    listen(root, 'toggle', onChange, CAPTURE),
    listen(windowOf(root), 'resize', onChange),
    watchSheets(root, onChange),
  ),
);

/** Calls back once, when any part of an element comes near the screen. */
export function whenNear(waiter: Waiter, isKnownFar = false): Stop {
  roots.add(waiter.element);
  function resurvey(): void {
    unsurveyed.add(waiter);
    batch.read(look);
  }
  waiters.set(waiter, watchRestyles(waiter.element, resurvey, true));
  if (isKnownFar) observe(waiter);
  else {
    unsurveyed.add(waiter);
    lookSoon();
  }
  return () => void release(waiter);
}
