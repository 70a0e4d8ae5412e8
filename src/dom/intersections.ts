import { shared, type Stop } from './subscriptions.js';

export interface ViewOptions {
  root?: Element;
  /** Grows or shrinks the viewport, as a CSS margin in px or %. */
  margin?: string;
  /** The share that must be visible. */
  threshold?: number;
}

type Entry = IntersectionObserverEntry;

interface Pool {
  observer: IntersectionObserver;
  watch(element: Element, listener: (entry: Entry) => void): Stop;
}

const pools = new WeakMap<object, Record<string, Pool>>();

function createPool({ root, margin, threshold = 0 }: ViewOptions): Pool {
  const emitters = new WeakMap<Element, (entry: Entry) => void>();
  const observer = new IntersectionObserver(
    (entries) => entries.forEach((entry) => emitters.get(entry.target)?.(entry)),
    { root, rootMargin: margin, threshold: [0, threshold] },
  );
  const watch = shared<Element, Entry>((element, emit) => {
    emitters.set(element, emit);
    return () => {
      emitters.delete(element);
      observer.unobserve(element);
    };
  });
  return { observer, watch };
}

export interface Watch {
  stop: Stop;
  /** Asks for a fresh report. */
  recheck(): void;
}

/** Observes through one IntersectionObserver for each configuration. */
export function watchIntersection(
  element: Element,
  options: ViewOptions,
  listener: (entry: Entry) => void,
): Watch {
  const { root = document, margin, threshold } = options;
  if (!pools.has(root)) pools.set(root, {});
  const { observer, watch } = (pools.get(root)![`${threshold} ${margin}`] ??= createPool(options));
  const recheck = (): void => {
    observer.unobserve(element);
    observer.observe(element);
  };
  recheck();
  return { stop: watch(element, listener), recheck };
}
