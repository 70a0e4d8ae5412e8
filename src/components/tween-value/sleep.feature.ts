// An endless run is held while nobody can see what it moves.
import { native } from '../../dom/native.js';
import { stopAll } from '../../dom/subscriptions.js';
import { watchExactVisibility } from '../../dom/view/exact-visibility.js';
import type { HostOf } from '../../runtime/host.js';
import type { options } from './options.js';

/** Keeps `seen` to the boxes that it moves and that are in view. */
function useSeenBoxes(
  host: HostOf<typeof options>,
  seen: Set<Element>,
  onChange: () => void,
): void {
  const { name, text, count } = host.options;
  // One that moves itself may leave the screen as a part of its run, so its parent counts too.
  const movesItself = /^(translate|transform)$/.test(name);
  const driven = [...host.targets, ...(text || count ? [host.element] : [])];
  const boxes = movesItself
    ? driven.flatMap((box) => [box, native(box).parentElement ?? box])
    : driven;
  host.use('sleep', boxes, () => {
    const watches = boxes.map((box) => {
      seen.add(box);
      return watchExactVisibility(box, { margin: '10%' }, (viewState) => {
        seen[viewState === 'out' ? 'delete' : 'add'](box);
        onChange();
      });
    });
    return stopAll(...watches.map(({ stop }) => stop), () => seen.clear());
  });
}

export const sleep = { useSeenBoxes };

declare module '../../dom/feature-registry.js' {
  interface Features {
    sleep: typeof sleep;
  }
}
