import { frame, loop } from '../../frame/loop.js';
import { shared, type Stop } from '../subscriptions.js';
import { isElement, type Root } from './nodes.js';

type Listener = (records: MutationRecord[]) => void;

export const EVERY_CHANGE = {
  subtree: true,
  childList: true,
  characterData: true,
  attributes: true,
};

/** No page changes in this many separate steps between two frames, unless two scripts fight. */
const RESTLESS = 100;

/** Slows a listener down to the pace of frames if what it changes keeps calling it back. */
export function fused(listener: Listener): Listener {
  let calls = 0;
  let held: MutationRecord[] | undefined;
  function reset(): void {
    const records = held;
    calls = 0;
    held = undefined;
    if (records) listener(records);
  }
  return (records) => {
    if (!loop.manual && ++calls === RESTLESS) frame.read(reset);
    if (calls > 2 * RESTLESS && !loop.manual) held = held?.concat(records) ?? records;
    else listener(records);
  };
}

export function observeMutations(
  target: Node,
  options: MutationObserverInit,
  listener: Listener,
): Stop {
  let isStopped = false;
  const observer = new MutationObserver(fused((records) => isStopped || listener(records)));
  observer.observe(target, options);
  return () => {
    isStopped = true;
    observer.disconnect();
  };
}

const hasElement = (nodes: NodeList): boolean => Array.prototype.some.call(nodes, isElement);

export const addsOrRemovesElements = ({ addedNodes, removedNodes }: MutationRecord): boolean =>
  hasElement(addedNodes) || hasElement(removedNodes);

/** Hears when what a selector matches in a root may have changed. */
export const watchTree = /* @__PURE__ */ shared<Root>((root, emit) =>
  observeMutations(
    root,
    { subtree: true, childList: true, attributeFilter: ['id', 'class'] },
    (records) => {
      if (records.some((record) => record.attributeName || addsOrRemovesElements(record))) emit();
    },
  ),
);

/** Hears when elements come or go in a root. */
export const watchStructure = /* @__PURE__ */ shared<Root>((root, emit) =>
  observeMutations(root, { subtree: true, childList: true }, (records) => {
    if (records.some(addsOrRemovesElements)) emit();
  }),
);
