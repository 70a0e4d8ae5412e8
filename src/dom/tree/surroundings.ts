import type { Clock } from '../../frame/clock.js';
import { native } from '../native.js';
import { listen, shared, stopAll, type Stop } from '../subscriptions.js';
import { watchBroadcasts } from './broadcast.js';
import { Context } from './context.js';
import { REDUCED_MOTION_ATTRIBUTE, REDUCED_QUERY, REVEAL_DEFAULTS, SWITCH } from './marks.js';
import { watchPage } from './mutations.js';
import { findUp, rootsOf, type Root } from './nodes.js';

export const REDUCED_MOTION = ['user', 'always', 'never'] as const;
export type ReducedMotion = (typeof REDUCED_MOTION)[number];

export const clocks = /* @__PURE__ */ new Context<Clock>();
let preference: MediaQueryList | undefined;

export const saysReduced = (setting: string | null | undefined): boolean =>
  /^\s*(always|true|)\s*$/i.test(setting ?? 'unset');

/** An element's own setting wins, then the nearest `data-reduced-motion`, then the visitor's. */
export function isReduced(element: Element | undefined, own?: ReducedMotion): boolean {
  const setting =
    own ??
    native(findUp(element, (each) => native(each).hasAttribute(REDUCED_MOTION_ATTRIBUTE) && each))
      ?.getAttribute(REDUCED_MOTION_ATTRIBUTE)!
      .trim()
      .toLowerCase();
  if (setting === 'never') return false;
  if (saysReduced(setting)) return true;
  return !!(preference ??= globalThis.matchMedia?.(REDUCED_QUERY))?.matches;
}

export const watchRootSurroundings = /* @__PURE__ */ shared<Root>((root, emit) => {
  const onChange = (): void => emit();
  return stopAll(
    watchPage(root, [REDUCED_MOTION_ATTRIBUTE, REVEAL_DEFAULTS, SWITCH], onChange, false),
    // A list of its own: Chromium drops the event of one whose `matches` was read just before.
    listen(matchMedia(REDUCED_QUERY), 'change', onChange),
    watchBroadcasts(document, onChange),
  );
});

/** Hears when reduced motion, a default or a context may have changed for an element. */
export function watchSurroundings(element: Element, listener: () => void): Stop {
  return stopAll(...rootsOf(element).map((root) => watchRootSurroundings(root, listener)));
}
