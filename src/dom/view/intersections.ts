import { attempt } from '../../frame/loop.js';
import type { Stop } from '../../values/signal.js';
import { features, isAwaited } from '../feature-registry.js';
import { CROWD } from '../tree/marks.js';

export interface ViewOptions {
  root?: Element;
  /** Grows or shrinks the viewport, as a CSS margin in px or %. */
  margin?: string;
  /** The share that must be visible. */
  threshold?: number;
}

export interface Watch {
  stop: Stop;
  /** Asks for a fresh report. */
  recheck(): void;
}

type Listener = (entry: IntersectionObserverEntry) => void;

export const growsView = (margin: string): boolean => /(^| )[\d.]*[1-9]/.test(margin);

/** One IntersectionObserver, and all who listen to it. */
export class Pool {
  readonly observer: IntersectionObserver;
  readonly listeners = new Map<Element, Set<Listener>>();
  /** Those of a crowd that are too far away to be observed, and how to end the watch on each. */
  readonly distant = new Map<Element, Stop>();

  constructor(init: IntersectionObserverInit) {
    this.observer = new IntersectionObserver((entries) => {
      for (const entry of entries) {
        this.listeners.get(entry.target)?.forEach((listener) => attempt(listener, entry));
        if (this.listeners.size > CROWD && !isAwaited('crowd')) features.crowd?.thin(this, entry);
      }
    }, init);
  }

  /** Asks for a fresh report, if anyone still listens. */
  recheck(element: Element): void {
    this.observer.unobserve(element);
    this.distant.get(element)?.();
    this.distant.delete(element);
    if (this.listeners.has(element)) this.observer.observe(element);
  }
}

const pools = new WeakMap<object, Record<string, Pool>>();

/** Observes through one IntersectionObserver for each configuration. */
export function watchIntersection(
  element: Element,
  init: IntersectionObserverInit,
  listener: Listener,
): Watch {
  const { root, ...settings } = init;
  const known = pools.get(root ?? document) ?? {};
  const pool = (known[JSON.stringify(settings)] ??= new Pool(init));
  const listeners = pool.listeners.get(element) ?? new Set();
  const recheck = (): void => pool.recheck(element);
  pools.set(root ?? document, known);
  pool.listeners.set(element, listeners.add(listener));
  recheck();
  return {
    recheck,
    stop() {
      if (!listeners.delete(listener) || listeners.size) return;
      pool.listeners.delete(element);
      recheck();
    },
  };
}
