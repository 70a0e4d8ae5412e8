import { cancelFrame, frame } from '../../frame/loop.js';
import { CAPTURE, listen, shared, stopAll, type Stop } from '../subscriptions.js';
import { addsOrRemovesElements, observeMutations } from '../tree/mutations.js';
import { findUp, parentOf, rootsOf, windowOf, type Root } from '../tree/nodes.js';

/** What pages switch their styles by. Not `style`, which motion writes on every frame. */
const SWITCHES = [
  'class',
  'id',
  'hidden',
  'open',
  'dir',
  'data-state',
  'data-theme',
  'aria-hidden',
];

/** What has happened in a root since the last frame. */
class Changes {
  /** Any rule may have come or gone. */
  isGlobal = false;
  readonly switched = new Set<unknown>();
  /** Each element that has a change inside it. */
  readonly holders = new Set<unknown>();

  addHolder(start: Element): void {
    let box: Element | undefined = start;
    for (; box && !this.holders.has(box); box = parentOf(box)) this.holders.add(box);
  }

  restyles(element: Element): boolean {
    const { switched } = this;
    return this.isGlobal || !!(switched.size && findUp(element, (each) => switched.has(each)));
  }
}

/** Hears when a style sheet has arrived. A `<style>` reports its load as a `<link>` does. */
export const watchSheets = /* @__PURE__ */ shared<Root>((root, emit) =>
  listen(root, 'load', ({ target }) => target && 'sheet' in target && emit(), CAPTURE),
);

/** Hears, before the next paint, what has changed in a root. */
export const watchChanges = /* @__PURE__ */ shared<Root, Changes>((root, emit) => {
  let changes: Changes | undefined;
  function report(): void {
    const due = changes!;
    changes = undefined;
    emit(due);
  }
  function pending(): Changes {
    frame.read(report);
    return (changes ??= new Changes());
  }
  function onSwitch({ target }: Event | MutationRecord): void {
    pending().switched.add(target);
    pending().addHolder(target as Element);
  }
  function onMutations(records: MutationRecord[]): void {
    for (const record of records) {
      if (record.attributeName) onSwitch(record);
      else if (addsOrRemovesElements(record)) pending().addHolder(record.target as Element);
    }
  }
  const onGlobal = (): unknown => (pending().isGlobal = true);
  return stopAll(
    observeMutations(
      root,
      { subtree: true, childList: true, attributeFilter: SWITCHES },
      onMutations,
    ),
    listen(root, 'toggle', onSwitch, CAPTURE),
    listen(windowOf(root), 'resize', onGlobal),
    watchSheets(root, onGlobal),
    () => cancelFrame(report),
  );
});

/** Hears, before the next paint, when other rules may apply to an element or, `isDeep`, inside it. */
export function watchRestyles(element: Element, listener: () => void, isDeep = false): Stop {
  const onChanges = (changes: Changes): void => {
    if ((isDeep && changes.holders.has(element)) || changes.restyles(element)) listener();
  };
  return stopAll(...rootsOf(element).map((root) => watchChanges(root, onChanges)));
}
