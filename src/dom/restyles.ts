import { cancelFrame, frame } from '../frame/loop.js';
import { observeMutations } from './mutations.js';
import { CAPTURE, listen, shared, stopAll, type Stop } from './subscriptions.js';
import { findUp, isElement, rootsOf, windowOf, type Root } from './tree.js';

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
const STATE_EVENTS = 'pointerenter pointerleave focusin focusout toggle';

/** Hears when a style sheet has arrived. A `<style>` reports its load as a `<link>` does. */
export const watchSheets = /* @__PURE__ */ shared<Root>((root, emit) =>
  listen(root, 'load', ({ target }) => target && 'sheet' in target && emit(), CAPTURE),
);

/** Once a frame, gives the elements whose state has changed, or nothing if any rule may have. */
const watchRoot = /* @__PURE__ */ shared<Root, Set<unknown> | undefined>((root, emit) => {
  const changed = new Set<unknown>();
  function report(): void {
    const scopes = changed.has(root) ? undefined : new Set(changed);
    changed.clear();
    emit(scopes);
  }
  function note(scope: unknown): void {
    changed.add(scope);
    frame.read(report);
  }
  return stopAll(
    observeMutations(root, { subtree: true, attributeFilter: SWITCHES }, (records) =>
      records.forEach(({ target }) => note(target)),
    ),
    listen(root, STATE_EVENTS, ({ target }) => isElement(target) && note(target), CAPTURE),
    listen(windowOf(root), 'resize', () => note(root)),
    watchSheets(root, () => note(root)),
    () => cancelFrame(report),
  );
});

/** Hears, before the next paint, when other rules may have come to apply to an element. */
export function watchRestyles(element: Element, listener: () => void): Stop {
  const onChange = (scopes?: Set<unknown>): void => {
    if (!scopes || findUp(element, (each) => scopes.has(each))) listener();
  };
  return stopAll(...rootsOf(element).map((root) => watchRoot(root, onChange)));
}
