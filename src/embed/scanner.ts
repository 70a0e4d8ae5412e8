import { native } from '../dom/native.js';
import { adopt } from '../dom/styles/sheets.js';
import { MOTION, MOTION_TAG, OFF, PICTURE, SWITCH } from '../dom/tree/marks.js';
import { observeMutations } from '../dom/tree/mutations.js';
import { isElement, matchesWithin, rootOf } from '../dom/tree/nodes.js';
import { attempt } from '../frame/loop.js';
import type { Adapter, AnyEffect } from '../runtime/effect.js';
import { MarkupEffect, type Form } from './markup-effect.js';
import { createConfinement } from './selectors.js';
import { objectIn } from './viewmotion.js';

type Running = WeakMap<Element, Map<string, MarkupEffect>>;

/** Shared by all scans, in every copy of Springwire, so that none starts anything twice. */
const RUNNING = /* @__PURE__ */ Symbol.for('springwire.running');

export interface Scanner {
  /** Starts the elements that have these effects, now and later. */
  add(effects: AnyEffect[], adapter?: Adapter): void;
  destroy(): void;
}

function textOf(element: Element, attribute: string): string | undefined {
  const text =
    attribute === MOTION ? objectIn(element, MOTION) : native(element).getAttribute(attribute);
  return text === 'false' ? undefined : (text ?? undefined);
}

/** Keeps the `data-*` form of `tags` running in a root. `defaults` are those of its reveals. */
export function createScanner(
  root: Document | ShadowRoot | Element,
  tags: readonly string[],
  defaults: object = {},
): Scanner {
  const started = ((globalThis as { [RUNNING]?: Running })[RUNNING] ??= new WeakMap());
  const tagsByAttribute = new Map(tags.map((tag) => [`data-${tag}`, tag])).set(MOTION, MOTION_TAG);
  const selector = [...tagsByAttribute.keys()].map((attribute) => `[${attribute}]`).join();
  const confinement = createConfinement(tags);
  const effects = new Map<string, Omit<Form, 'attribute'>>();
  const known = new Set<HTMLElement>();
  let isLive = true;

  /** Starts, changes and ends an element's effects, to match its attributes. */
  function sync(element: HTMLElement, isWanted: boolean): void {
    const running = started.get(element) ?? new Map<string, MarkupEffect>();
    const present = native(element)
      .getAttributeNames()
      .filter((name) => tagsByAttribute.has(name));
    started.set(element, running);
    for (const [attribute, tag] of tagsByAttribute) {
      const offer = effects.get(tag);
      const current = running.get(attribute);
      if (!offer || (!current && !present.includes(attribute))) continue;
      const text = isWanted ? textOf(element, attribute) : undefined;
      if (text !== undefined) {
        const form = { ...offer, attribute };
        const markupEffect = current ?? new MarkupEffect(element, form, present.length === 1);
        running.set(attribute, markupEffect);
        markupEffect.update(text, defaults);
      } else if (current) {
        current.scans.delete(defaults);
        if (!isWanted && current.scans.size) continue;
        running.delete(attribute);
        current.destroy();
      }
    }
  }

  function visit(element: HTMLElement): void {
    const isWanted =
      isLive && native(root).contains(element) && !native(element).closest(`${OFF},${PICTURE}`);
    if (isWanted && native(element).matches(selector)) known.add(element);
    else if (!known.delete(element)) return;
    // One broken element never stops another.
    attempt(() => sync(element, isWanted), undefined);
  }

  const within = (node: ParentNode): HTMLElement[] => matchesWithin(node, selector);

  function onChanges(records: MutationRecord[]): void {
    const changed = new Set<HTMLElement>();
    const removed = new Set<HTMLElement>();
    for (const { target, attributeName, addedNodes, removedNodes } of records) {
      if (attributeName) changed.add(target as HTMLElement);
      for (const node of attributeName === SWITCH ? [target] : addedNodes) {
        if (isElement(node)) for (const element of within(node)) changed.add(element);
      }
      for (const node of known.size ? removedNodes : []) {
        if (isElement(node)) for (const element of within(node)) removed.add(element);
      }
    }
    for (const element of new Set([...removed, ...changed])) visit(element);
    for (const element of removed)
      started.get(element)?.forEach((each) => attempt(() => each.relocate(), undefined));
  }

  const attributeFilter = [...tagsByAttribute.keys(), SWITCH];
  const stop = observeMutations(
    root,
    { subtree: true, childList: true, attributeFilter },
    onChanges,
  );
  return {
    add(added, adapter) {
      for (const effect of added)
        effects.set(effect.tag, { effect, adapter: { ...adapter, confinement } });
      // It tells springwire.css that the reveals have come, and nothing need be held back.
      if (added.some(({ hidesContent }) => hidesContent))
        adopt(rootOf(root), ':root{--springwire-wait:none}');
      within(root).forEach(visit);
    },
    destroy() {
      isLive = false;
      stop();
      known.forEach(visit);
    },
  };
}
