import { shared, type Stop } from '../subscriptions.js';
import { isInForeignFrame } from '../tree/nodes.js';
import { isFar, whenNear } from './nearness.js';

export interface ViewOptions {
  root?: Element;
  /** Grows or shrinks the viewport, as a CSS margin in px or %. */
  margin?: string;
  /** The share that must be visible. */
  threshold?: number;
}

export interface ObserverOptions extends ViewOptions {
  /** The margin grows the scrollers on the way as well, where the browser can. */
  reachesIntoScrollers?: boolean;
}

type Entry = IntersectionObserverEntry;

interface Pool {
  watch(element: Element, listener: (entry: Entry) => void): Stop;
  recheck(element: Element): void;
}

/** An observer pays for each target in each frame. Up to this many, that does not show. */
const CROWD = 50;

const pools = new WeakMap<object, Record<string, Pool>>();

/** A frame from another origin hears of no scrolling outside, so it needs reports on the way. */
const LADDER = /* @__PURE__ */ Array.from({ length: 30 }, (_, step) => 0.8 ** step);

export const growsView = (margin: string): boolean => /(^| )[\d.]*[1-9]/.test(margin);

function createPool(options: ObserverOptions): Pool {
  const { root, margin = '0px', threshold = 0, reachesIntoScrollers } = options;
  const emitters = new WeakMap<Element, (entry: Entry) => void>();
  let count = 0;
  /** Those of a crowd that are too far away to be observed. */
  const resting = new Map<Element, Stop>();
  // A margin that grows the viewport may reach further than what counts as near.
  const canThin = !root && !growsView(margin);

  function report(entry: Entry): void {
    const { target: element, boundingClientRect, isIntersecting } = entry;
    emitters.get(element)?.(entry);
    if (count <= CROWD || !canThin || isIntersecting || !emitters.has(element)) return;
    if (resting.has(element) || !isFar(boundingClientRect, innerHeight)) return;
    observer.unobserve(element);
    resting.set(element, whenNear({ element, onNear: () => recheck(element) }, true));
  }

  const observer = new IntersectionObserver((entries) => entries.forEach(report), {
    root,
    rootMargin: margin,
    scrollMargin: reachesIntoScrollers ? margin : '0px',
    threshold: [0, threshold, ...(isInForeignFrame(document) ? LADDER : [])],
  });

  function unobserve(element: Element): void {
    observer.unobserve(element);
    resting.get(element)?.();
    resting.delete(element);
  }

  function recheck(element: Element): void {
    if (!emitters.has(element)) return;
    unobserve(element);
    observer.observe(element);
  }

  const watch = shared<Element, Entry>((element, emit) => {
    count++;
    emitters.set(element, emit);
    observer.observe(element);
    return () => {
      count--;
      emitters.delete(element);
      unobserve(element);
    };
  });
  return { watch, recheck };
}

export interface Watch {
  stop: Stop;
  /** Asks for a fresh report. */
  recheck(): void;
}

/** Observes through one IntersectionObserver for each configuration. */
export function watchIntersection(
  element: Element,
  options: ObserverOptions,
  listener: (entry: Entry) => void,
): Watch {
  const { root = document, margin, threshold, reachesIntoScrollers } = options;
  if (!pools.has(root)) pools.set(root, {});
  const pool = (pools.get(root)![`${threshold} ${margin} ${reachesIntoScrollers}`] ??=
    createPool(options));
  const recheck = (): void => pool.recheck(element);
  // One that is watched already has had its first report.
  recheck();
  return { stop: pool.watch(element, listener), recheck };
}
