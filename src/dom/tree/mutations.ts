import { attempt } from '../../frame/loop.js';
import type { Stop } from '../subscriptions.js';
import { isElement } from './nodes.js';
import { joinWatcher, leaveWatcher } from './page-watcher.js';

export type Listener = (records: MutationRecord[]) => void;

/** No page changes in this many separate steps between two frames, unless two scripts fight. */
const RESTLESS = 100;

/** Slows a listener down to the pace of frames if what it changes keeps calling it back. */
export function throttleFights(listener: Listener): Listener {
  let calls = 0;
  let held: MutationRecord[] = [];
  function reset(): void {
    calls = 0;
    if (held.length) listener(held.splice(0));
  }
  return (records) => {
    if (++calls === RESTLESS) requestAnimationFrame(reset);
    if (calls > 2 * RESTLESS) held = held.concat(records);
    else listener(records);
  };
}

/** Hears, from a root's one watcher, of these attributes and, with `hearsNodes`, of nodes that come or go. */
export function watchPage(
  root: Node,
  attributes: string[],
  listener: Listener,
  hearsNodes = true,
): Stop {
  const report = throttleFights(
    (records) => listeners.has(onRecords) && attempt(listener, records),
  );
  function onRecords(records: MutationRecord[]): void {
    const own = records.filter(({ attributeName }) =>
      attributeName ? attributes.includes(attributeName) : hearsNodes,
    );
    if (own.length) report(own);
  }
  const { listeners } = joinWatcher(root, attributes, onRecords);
  return () => leaveWatcher(root, onRecords);
}

const hasElement = (nodes: NodeList): boolean => Array.prototype.some.call(nodes, isElement);

export const addsOrRemovesElements = ({ addedNodes, removedNodes }: MutationRecord): boolean =>
  hasElement(addedNodes) || hasElement(removedNodes);
