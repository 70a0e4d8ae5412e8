import type { Stop } from '../subscriptions.js';
import { throttleFights, type Listener } from './mutations.js';

export const EVERY_CHANGE = {
  subtree: true,
  childList: true,
  characterData: true,
  attributes: true,
};

/** For an effect that has to hear of its own element's content. */
export function observeMutations(
  target: Node,
  options: MutationObserverInit,
  listener: Listener,
): Stop {
  let isStopped = false;
  const observer = new MutationObserver(
    throttleFights((records) => isStopped || listener(records)),
  );
  observer.observe(target, options);
  return () => {
    isStopped = true;
    observer.disconnect();
  };
}
