import { shared, type Stop } from '../subscriptions.js';
import { isInForeignFrame } from '../tree/nodes.js';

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
/** Far enough out that even a fast scroll needs longer than the delay to get from there to here. */
const COARSE = { rootMargin: '200%', scrollMargin: '200%', delay: 100 };

const pools = new WeakMap<object, Record<string, Pool>>();

/** A frame from another origin hears of no scrolling outside, so it needs reports on the way. */
const LADDER = /* @__PURE__ */ Array.from({ length: 30 }, (_, step) => 0.8 ** step);

function createPool(options: ObserverOptions): Pool {
  const { root, margin = '0px', threshold = 0, reachesIntoScrollers } = options;
  const emitters = new WeakMap<Element, (entry: Entry) => void>();
  let count = 0;
  const report = (entry: Entry): void => emitters.get(entry.target)?.(entry);
  const observer = new IntersectionObserver((entries) => entries.forEach(report), {
    root,
    rootMargin: margin,
    scrollMargin: reachesIntoScrollers ? margin : '0px',
    threshold: [0, threshold, ...(isInForeignFrame(document) ? LADDER : [])],
  });
  // In a crowd it looks only now and then, and hands the observer just those that are near.
  const coarse = new IntersectionObserver(
    (entries) => {
      for (const entry of entries) {
        if (!emitters.has(entry.target)) continue;
        observer[entry.isIntersecting ? 'observe' : 'unobserve'](entry.target);
        if (!entry.isIntersecting) report(entry);
      }
    },
    { root, ...COARSE },
  );
  // A margin that grows the viewport may reach further than the coarse observer.
  const canThin = 'delay' in coarse && !/(^| )[\d.]*[1-9]/.test(margin);

  const watch = shared<Element, Entry>((element, emit) => {
    emitters.set(element, emit);
    (++count > CROWD && canThin ? coarse : observer).observe(element);
    return () => {
      count--;
      emitters.delete(element);
      observer.unobserve(element);
      coarse.unobserve(element);
    };
  });
  const recheck = (element: Element): void => {
    if (!emitters.has(element)) return;
    observer.unobserve(element);
    observer.observe(element);
  };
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
