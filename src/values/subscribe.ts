import { checkFunction } from '../checks/check.js';
import { beforeRender } from '../frame/before-render.js';
import { isSame, type Signal, type Stop } from './signal.js';

/** Reports a signal's changes, at most once a frame. */
export function subscribeTo<T>(signal: Signal<T>, listener: (value: T) => void): Stop {
  checkFunction('The listener', listener);
  let reported = signal.get();
  let isStopped = false;
  const report = (): void => {
    const value = isStopped ? reported : signal.get();
    if (!isSame(value, reported)) listener((reported = value));
  };
  const unwatch = signal.watch(() => beforeRender.schedule(report));
  return () => {
    isStopped = true;
    unwatch();
  };
}
