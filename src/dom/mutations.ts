import { shared, type Stop } from './subscriptions.js';
import { isElement, type Root } from './tree.js';

export function observeMutations(
  target: Node,
  options: MutationObserverInit,
  listener: (records: MutationRecord[]) => void,
): Stop {
  const observer = new MutationObserver(listener);
  observer.observe(target, options);
  return () => observer.disconnect();
}

const addsOrRemovesElements = ({ addedNodes, removedNodes }: MutationRecord): boolean =>
  [...addedNodes, ...removedNodes].some(isElement);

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
