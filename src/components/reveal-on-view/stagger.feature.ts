// Content that enters in turn: the children of a reveal, or the reveals in a `data-stagger`.
import { writeLater } from '../../dom/batch.js';
import { native } from '../../dom/native.js';
import { ledgerOf } from '../../dom/styles/ledger.js';
import { shared } from '../../dom/subscriptions.js';
import { afterFiles } from '../../dom/tree/load.js';
import { MOTION, WAITING } from '../../dom/tree/marks.js';
import { watchPage, addsOrRemovesElements } from '../../dom/tree/mutations.js';
import { rootOf, matchesAmong, type Root, childrenOf, isContent } from '../../dom/tree/nodes.js';
import { observeMutations } from '../../dom/tree/own-mutations.js';
import { groupOf } from './data-stagger.js';
import { enterWith } from './groups.js';
import { REVEALED, RevealItem } from './item.js';
import { Reveal } from './reveal.js';
import { delayOf, stepOf } from './turns.js';

const HAS_OWN_REVEAL = `reveal-on-view,reveal-text,[data-reveal-on-view],[data-reveal-text],[${MOTION}],[class*=sw-]`;

const itemsByElement = new WeakMap<Reveal, Map<Element, RevealItem>>();

/** Whether a change inside the element has added a child with content, or taken one away. */
function changesItems(reveal: Reveal, record: MutationRecord): boolean {
  const { element } = reveal.host;
  if (record.target === element) return addsOrRemovesElements(record);
  let child = record.target as Element | null;
  while (child && native(child).parentNode !== element) child = native(child).parentElement;
  return !!child && isContent(child) !== itemsByElement.get(reveal)!.has(child);
}

/** A copy of a waiting child may land outside any group, where nothing would ever show it. */
const watchStrays = /* @__PURE__ */ shared<Root>((root) =>
  watchPage(root, [], (records) => {
    const added = new Set(records.flatMap(({ addedNodes }) => [...addedNodes]));
    const copies = matchesAmong(added, `[${WAITING}=""]:not(${HAS_OWN_REVEAL})`);
    if (!copies.length) return;
    // By then a group that has come with them has claimed them.
    const release = (): void => {
      for (const copy of copies)
        if (!ledgerOf(copy)?.claims.has(WAITING)) native(copy).removeAttribute(WAITING);
    };
    writeLater(() => afterFiles(() => writeLater(release)) || release());
  }),
);

/** The children to bring in. When those change, the effect is applied again. */
function useChildren(reveal: Reveal): HTMLElement[] {
  const { host } = reveal;
  host.use('strays', 0, () => watchStrays(rootOf(host.element), () => {}));
  // The subtree too: a streamed paragraph is empty when it arrives.
  host.use('children', 0, () =>
    observeMutations(host.element, { childList: true, subtree: true }, (records) => {
      if (records.some((record) => changesItems(reveal, record))) host.apply();
    }),
  );
  return childrenOf(host.element).filter(isContent);
}

function release({ host }: Reveal, item: RevealItem): void {
  item.unwatch();
  item.entrance?.cancel();
  item.entrance = undefined;
  // The element itself has other markers, and may have gone from being the item to holding them.
  if (item.element !== host.element) return host.styles.releaseAll(item.element);
  for (const marker of [WAITING, REVEALED]) host.styles.mark(item.element, marker);
}

/** Finds the items, and lets go of those that have gone. Nothing, if it has never had a `stagger`. */
function gather(reveal: Reveal): RevealItem[] | undefined {
  const { host, items, pieces } = reveal;
  const staggers = !pieces && typeof host.options.stagger === 'number';
  if (!staggers && !itemsByElement.has(reveal)) return;
  // A copy of the page may have been made while the loader held the whole group back.
  if (staggers) host.styles.mark(host.element, WAITING, false);
  const known = new Map<Element, RevealItem>(items.map((item) => [item.element, item]));
  const found = new Map<Element, RevealItem>();
  for (const each of staggers ? useChildren(reveal) : [host.element]) {
    found.set(each, known.get(each) ?? new RevealItem(each));
    known.delete(each);
  }
  for (const gone of known.values()) release(reveal, gone);
  itemsByElement.set(reveal, found);
  return [...found.values()];
}

/** Tells whether an item is one of a group. If so, it calls back with the item's delay. */
function enterInTurn(reveal: Reveal, item: RevealItem, start: (delay: number) => void): boolean {
  const { options, adapter, element } = reveal.host;
  const group = adapter.confinement && groupOf(element);
  if (!group && item.element === element) return false;
  enterWith(group?.element ?? reveal, item.element, (index, count) =>
    start(
      group
        ? options.delay + group.delay + index * stepOf(group.step, count)
        : delayOf(reveal, index, count),
    ),
  );
  return true;
}

export const stagger = { enterInTurn, gather };

declare module '../../dom/feature-registry.js' {
  interface Features {
    stagger: typeof stagger;
  }
}
