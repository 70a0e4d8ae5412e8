import { describe } from '../checks/check.js';
import { features } from '../dom/feature-registry.js';
import { native } from '../dom/native.js';
import { stopAll } from '../dom/subscriptions.js';
import { whenLoaded } from '../dom/tree/load.js';
import { OFF } from '../dom/tree/marks.js';
import { watchPage } from '../dom/tree/mutations.js';
import { findUp, isElement, rootOf, type Root } from '../dom/tree/nodes.js';
import { isWrittenByEffects } from '../dom/tree/states.js';
import { watchTree } from '../dom/tree/structure.js';
import { isSame } from '../values/signal.js';
import type { HostOf } from './host.js';

type Search = (selector: string) => Iterable<Element | null | undefined>;

/** Pages use these names for state of their own too, so only the tag that writes them passes them over. */
const STEP_MARK = /^data-(current|passed|step)$/i;

/** A stranger's selector must not be able to react to what its own effect writes. */
const mayBeOwnDoing = (name: string, { tag }: HostOf): boolean =>
  isWrittenByEffects(name) ||
  /^tabindex$/i.test(name) ||
  (tag === 'scroll-steps' && STEP_MARK.test(name));

/** The attributes that a selector tests, also by pseudo-classes such as `:disabled`. */
function attributesIn(selector: string, host: HostOf): string[] {
  const names = selector.match(/(?<=\[\s*)[\w-]+|(?<=:)(disabled|checked|open|required)/g) ?? [];
  return names
    .flatMap((name) => [name, name.toLowerCase()])
    .filter((name) => !host.adapter.confinement || !mayBeOwnDoing(name, host));
}

/** What a selector option matches. When that changes, the effect is applied again. */
function select(host: HostOf, name: string, find: Search): HTMLElement[] {
  const selector = (host.options as Record<string, string | Element | undefined>)[name];
  if (typeof selector !== 'string') return [selector].filter(isElement);
  const { confinement } = host.adapter;
  const search = (): HTMLElement[] => [...find(selector)].filter(isElement);
  const matches = search();
  host.use(`matches ${name}`, [selector, matches], () => {
    const root = rootOf(host.element);
    const attributeFilter = attributesIn(selector, host);
    const onChange = (): unknown => isSame(search(), matches) || host.apply();
    return stopAll(
      watchTree(root, onChange),
      attributeFilter.length > 0 && watchPage(root, attributeFilter, onChange, false),
    );
  });
  host.use(`check ${name}`, selector, () =>
    whenLoaded(() => {
      const isHeldIn = confinement && !features.confinement!.mayLeave(confinement, selector);
      const where = isHeldIn ? ' inside this one, or name one by id, class or tag' : '';
      if (!search().length)
        host.warn(`${name} is ${describe(selector)}, but must match an element${where}.`);
      host.apply();
    }),
  );
  return matches;
}

function queryInside({ element, adapter }: HostOf, selector: string): NodeListOf<Element> {
  return native(element).querySelectorAll(
    adapter.confinement ? features.confinement!.inside(selector) : selector,
  );
}

export const selectInside = (host: HostOf, name: string): HTMLElement[] =>
  select(host, name, (selector) => queryInside(host, selector));

/** The descendants that match or, if none does, the matches in the page. */
export function selectTargets(host: HostOf): HTMLElement[] {
  return select(host, 'target', (selector) => {
    const inner = queryInside(host, selector);
    const isFinal = inner.length || host.adapter.confinement;
    return isFinal ? inner : native(rootOf(host.element)).querySelectorAll(selector);
  });
}

/** Strangers may have written what is in a region that is off, so a match there comes last. */
function firstIn(root: Root, selector: string): Element | undefined {
  const isOff = (match: Element): boolean => !!native(match).closest(OFF);
  const first = native(root).querySelector(selector) ?? undefined;
  if (!first || !isOff(first)) return first;
  return [...native(root).querySelectorAll(selector)].find((match) => !isOff(match)) ?? first;
}

/**
 * The nearest match at or above `start`, else the first in the page. Confined markup looks inside
 * itself for a selector that is not plain, and for a match that `isPrivate`.
 */
export function selectAround(
  host: HostOf,
  name: string,
  start: Element | undefined = host.element,
  isPrivate?: (match: Element) => boolean,
): HTMLElement | undefined {
  const { element, adapter } = host;
  return select(host, name, (selector) => {
    if (adapter.confinement && !features.confinement!.mayLeave(adapter.confinement, selector))
      return queryInside(host, selector);
    const match =
      findUp(start, (each) => native(each).matches(selector) && each) ??
      firstIn(rootOf(element), selector);
    return match && adapter.confinement && isPrivate?.(match)
      ? queryInside(host, selector)
      : [match];
  })[0];
}
