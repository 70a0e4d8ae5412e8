// A page has one runtime, so that every tag obeys the sequences and clocks of all the others.
import { warn } from '../checks/check.js';
import { features } from '../dom/feature-registry.js';
import { afterFiles, loaderHook } from '../dom/tree/load.js';
import { SERVED } from '../dom/tree/marks.js';
import { registry } from '../runtime/registry.js';

type Global = { Springwire?: { load?(): Promise<unknown> } };

/** Settles once the loader has served the page in this copy's place, if it was asked to. */
export let loaderRuntime: Promise<unknown> | undefined;

/** Only the loader's own files have stand-ins for the rare kinds of option. */
export const isLoadersOwn = (): boolean => !!features.kinds;

/**
 * Serves the page now, unless the loader has begun to. It is then asked for the rest, and this copy
 * steps in only if those files fail.
 */
export function afterLoader(serve: () => void): void {
  const hook = isLoadersOwn() || SERVED in document ? undefined : loaderHook();
  const { running, far } = registry();
  const hasFailed = !!hook && afterFiles(() => {}) && hook.requests?.springwire;
  if (hasFailed && location.protocol !== 'file:')
    warn(
      'The files in tags/ could not be loaded, so springwire.min.js is used. Upload that folder as it is, or load springwire.min.js alone.',
    );
  const load =
    hook && !hasFailed && running.size + far.size && (globalThis as Global).Springwire?.load;
  if (load) loaderRuntime = load().then(serve, serve);
  else serve();
}
