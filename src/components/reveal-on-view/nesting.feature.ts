// A reveal inside another does not play unseen, while the outer one waits.
import { parentOf } from '../../dom/tree/nodes.js';
import { awaitUnveiling } from '../../dom/view/unveiling.js';
import type { Stop } from '../../values/signal.js';
import { RevealItem } from './item.js';

const waits = new WeakMap<RevealItem, Stop | undefined>();

/** Tells whether the item has to wait. If so, it is looked at again when that may be over. */
function holdsBack(item: RevealItem): boolean {
  const { element } = item;
  const stop = awaitUnveiling(parentOf(element), () => {
    stop!();
    item.watch?.recheck();
  });
  waits.get(item)?.();
  waits.set(item, stop);
  return !!stop;
}

export const nesting = { holdsBack };

declare module '../../dom/feature-registry.js' {
  interface Features {
    nesting: typeof nesting;
  }
}
