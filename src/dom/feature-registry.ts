// Code that only some pages need. Under the loader, a feature is here once its file has come.
import { warn } from '../checks/check.js';
import { broadcast } from './tree/broadcast.js';
import { afterFiles, loaderHook } from './tree/load.js';

/** Each `*.feature.ts` adds itself. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Features {}

export type FeatureName = keyof Features;

export const features: Partial<Features> = {};

const requests = new Map<FeatureName, 'awaited' | 'overdue'>();

export function provide(more: Partial<Features>): void {
  Object.assign(features, more);
  broadcast();
}

function giveUp(name: FeatureName): void {
  if (features[name]) return;
  requests.set(name, 'overdue');
  warn(`The file for "${name}" has not come, so what needs it has no motion.`);
  broadcast();
}

/** Asks the loader for a feature that is missing, and tells whether it is worth waiting for. */
export function isAwaited(name: FeatureName): boolean {
  if (features[name]) return false;
  const loader = loaderHook();
  if (loader?.need && !requests.has(name)) {
    requests.set(name, 'awaited');
    loader.need(name);
    if (!afterFiles(() => giveUp(name))) giveUp(name);
  }
  return requests.get(name) === 'awaited';
}
