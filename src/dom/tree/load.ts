import { native } from '../native.js';
import { listen, shared, type Stop } from '../subscriptions.js';
import { LOADER, type LoaderHook } from './marks.js';

const watchLoad = /* @__PURE__ */ shared<Window>((view, emit) =>
  listen(view, 'load', () => emit()),
);

export const isLoaded = (): boolean => native(document).readyState === 'complete';

/** Calls back once the page has loaded and the running script has ended. */
export function whenLoaded(callback: () => void): Stop {
  let isStopped = false;
  const run = (): void => {
    if (!isStopped) callback();
    stop();
  };
  const unwatch = isLoaded() ? queueMicrotask(run) : watchLoad(window, run);
  const stop = (): void => {
    isStopped = true;
    unwatch?.();
  };
  return stop;
}

export const loaderHook = (): LoaderHook | undefined =>
  (document as { [LOADER]?: LoaderHook })[LOADER];

/** If the loader is waiting for files, calls back when they have come or are overdue, and says so. */
export const afterFiles = (callback: () => void): boolean => !!loaderHook()?.(callback);

/** True while we adopt content that the visitor has already been shown. */
let isLate = false;

/** Within `adoptPage`, whether the visitor may have seen an element already. */
export const wasShown = (element: Element): boolean => isLate && !loaderHook()?.held?.has(element);

/** springwire.css holds content back with animations, until the script comes or it gives up. */
export const isHeldBySheet = (): boolean =>
  native(document)
    .getAnimations()
    .some((each) => /^springwire-(wait|hold)$/.test((each as CSSAnimation).animationName));

/** Runs a first pass over content that may have got there before the script. */
export function adoptPage(adopt: () => void): void {
  const wasLate = isLate;
  isLate ||= !!performance.getEntriesByType('paint').length && !isHeldBySheet();
  adopt();
  isLate = wasLate;
}
