import { attempt } from '../frame/loop.js';
import type { Stop } from '../values/signal.js';
import { native } from './native.js';

export type { Stop };

/** One function that calls all of these. */
export function stopAll(...stops: (Stop | false | undefined)[]): Stop {
  return () => {
    for (const stop of stops) if (stop) stop();
  };
}

/** Listens to each of the space-separated `types`. */
export function listen<E extends Event = Event>(
  target: EventTarget,
  types: string,
  listener: (event: E) => void,
  options: AddEventListenerOptions = { passive: true },
): Stop {
  const names = types.split(' ');
  for (const name of names)
    native(target).addEventListener(name, listener as EventListener, options);
  return () => {
    for (const name of names)
      native(target).removeEventListener(name, listener as EventListener, options);
  };
}

/** Listens to a descendant's events too, even those that do not bubble or are stopped. */
export const CAPTURE = { capture: true, passive: true };

/** Runs `start` once for each key, for as long as anyone listens to what it emits. */
export function shared<Key extends object, News = void>(
  start: (key: Key, emit: (news: News) => void) => Stop,
): (key: Key, listener: (news: News) => void) => Stop {
  const pools = new WeakMap<Key, { listeners: Set<(news: News) => void>; stop: Stop }>();
  // Apart from the function below, or a pool would hold on to its first listener for good.
  function open(key: Key): void {
    const listeners = new Set<(news: News) => void>();
    const emit = (news: News): void => {
      for (const each of [...listeners]) if (listeners.has(each)) attempt(each, news);
    };
    pools.set(key, { listeners, stop: start(key, emit) });
  }
  return (key, listener) => {
    if (!pools.has(key)) open(key);
    const { listeners, stop } = pools.get(key)!;
    listeners.add(listener);
    return () => {
      if (!listeners.delete(listener) || listeners.size) return;
      pools.delete(key);
      stop();
    };
  };
}
