// Hears when other rules may apply to an element. The work follows the change, and not the page.
import { attempt } from '../../frame/loop.js';
import type { Stop } from '../../values/signal.js';
import { native } from '../native.js';
import { CAPTURE, listen, shared, stopAll } from '../subscriptions.js';
import { addsOrRemovesElements, watchPage } from '../tree/mutations.js';
import { findUp, isElement, isShadowRoot, rootOf, windowOf, type Root } from '../tree/nodes.js';

/** What pages switch their styles by. Not `style`, which motion writes on every frame. */
export const SWITCHES = [
  'class',
  'id',
  'hidden',
  'open',
  'dir',
  'data-state',
  'data-theme',
  'aria-hidden',
];

type Listener = () => void;

/** For each element its listeners, and whether each hears of changes inside it too. */
const watched = new Map<Element, Map<Listener, boolean>>();
/** Since the last frame: each element that has been switched, or else has a change inside it. */
const changed = new Map<Element, boolean>();

/** Looks through what is inside or through what is watched, whichever is less. */
function watchedIn(box: Element): Element[] {
  const inside = native(box).getElementsByTagName('*');
  if (!inside[watched.size]) return [box, ...inside];
  return [...watched.keys()].filter((element) => native(box).contains(element));
}

function report(): void {
  const due = new Map<Listener, Element>();
  for (const [box, isSwitched] of changed) {
    for (const element of isSwitched ? watchedIn(box) : [box])
      watched
        .get(element)
        ?.forEach((isDeep, each) => (isSwitched || isDeep) && due.set(each, element));
  }
  changed.clear();
  for (const [each, element] of due) if (watched.get(element)?.has(each)) attempt(each, undefined);
}

function note(target: unknown, isSwitched: boolean): void {
  const element = isShadowRoot(target as Node) ? (target as ShadowRoot).host : target;
  if (!isElement(element)) return;
  if (!changed.size) requestAnimationFrame(report);
  findUp(element, (box) => changed.has(box) || !changed.set(box, false));
  if (isSwitched) changed.set(element, true);
}

/** Hears when a style sheet has arrived. A `<style>` reports its load as a `<link>` does. */
export const watchSheets = /* @__PURE__ */ shared<Root>((root, emit) =>
  listen(root, 'load', ({ target }) => target && 'sheet' in target && emit(), CAPTURE),
);

const watchRoot = /* @__PURE__ */ shared<Root>((root) => {
  const switchAll = (): void => note(native(root as Document).documentElement ?? root, true);
  return stopAll(
    watchPage(root, SWITCHES, (records) => {
      for (const record of records)
        if (record.attributeName || addsOrRemovesElements(record))
          note(record.target, !!record.attributeName);
    }),
    listen(root, 'toggle', ({ target }) => note(target, true), CAPTURE),
    listen(windowOf(root), 'resize', switchAll),
    watchSheets(root, switchAll),
  );
});

/** Hears, before the next paint, when other rules may apply to an element or, `isDeep`, inside it. */
export function watchRestyles(element: Element, onRestyle: Listener, isDeep = false): Stop {
  const root = rootOf(element);
  const listeners = watched.get(element) ?? new Map<Listener, boolean>();
  // One of its own, as a caller may watch twice with the same.
  const listener = (): void => onRestyle();
  watched.set(element, listeners.set(listener, isDeep));
  return stopAll(
    watchRoot(root, listener),
    isShadowRoot(root) && watchRestyles(root.host, listener, isDeep),
    () => listeners.delete(listener) && !listeners.size && watched.delete(element),
  );
}
