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

/** Gives the text of the attribute that an element's classes stand for, for one tag. */
type ClassReading = (tag: string) => string | undefined;

export interface ClassForm {
  selector: string;
  /** Nothing, if its classes start no effect. */
  read(element: Element): ClassReading | undefined;
}

export interface Scanner {
  /** Starts the elements that have these effects, now and later. */
  add(effects: AnyEffect[], adapter?: Adapter, classForm?: ClassForm): void;
  destroy(): void;
}

function textOf(element: Element, attribute: string): string | undefined {
  const text =
    attribute === MOTION ? objectIn(element, MOTION) : native(element).getAttribute(attribute);
  return text === 'false' ? undefined : (text ?? undefined);
}

/** Keeps the `data-*` and class forms of `tags` running in a root. `defaults` are those of its reveals. */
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
  /** As they were when each element was first seen. */
  const classReadings = new Map<HTMLElement, ClassReading>();
  let classes: ClassForm | undefined;
  let isLive = true;

  /** The text of each effect that an element asks for, by its attribute. */
  function textsOf(element: HTMLElement): Map<string, string> {
    const present = native(element).getAttributeNames();
    const byClass = classReadings.get(element);
    const texts = new Map<string, string>();
    for (const [attribute, tag] of tagsByAttribute) {
      const text = present.includes(attribute)
        ? textOf(element, attribute)
        : attribute !== MOTION && byClass?.(tag);
      if (typeof text === 'string') texts.set(attribute, text);
    }
    return texts;
  }

  /** Starts, changes and ends an element's effects, to match its markup. */
  function sync(element: HTMLElement, isWanted: boolean): void {
    const running = started.get(element) ?? new Map<string, MarkupEffect>();
    const texts = isWanted ? textsOf(element) : new Map<string, string>();
    started.set(element, running);
    for (const [attribute, current] of running) {
      if (texts.has(attribute)) continue;
      current.scans.delete(defaults);
      if (current.scans.size) continue;
      running.delete(attribute);
      current.destroy();
    }
    for (const [attribute, text] of texts) {
      const offer = effects.get(tagsByAttribute.get(attribute)!);
      if (!offer) continue;
      if (!running.has(attribute))
        running.set(
          attribute,
          new MarkupEffect(element, { ...offer, attribute }, texts.size === 1),
        );
      running.get(attribute)!.update(text, defaults);
    }
  }

  function visit(element: HTMLElement): void {
    const isWanted =
      isLive && native(root).contains(element) && !native(element).closest(`${OFF},${PICTURE}`);
    const reading = isWanted && (classReadings.get(element) ?? classes?.read(element));
    if (reading) classReadings.set(element, reading);
    else classReadings.delete(element);
    if (reading || (isWanted && native(element).matches(selector))) known.add(element);
    else if (!known.delete(element)) return;
    // One broken element never stops another.
    attempt(() => sync(element, isWanted), undefined);
  }

  const within = (node: ParentNode): HTMLElement[] =>
    matchesWithin(node, classes ? `${selector},${classes.selector}` : selector);

  function onChanges(records: MutationRecord[]): void {
    const changed = new Set<HTMLElement>();
    const removed = new Set<HTMLElement>();
    let mayHaveLost = false;
    for (const { target, attributeName, addedNodes, removedNodes } of records) {
      if (attributeName) changed.add(target as HTMLElement);
      mayHaveLost ||= attributeName === SWITCH;
      for (const node of attributeName === SWITCH ? [target] : addedNodes) {
        if (isElement(node)) for (const element of within(node)) changed.add(element);
      }
      for (const node of known.size ? removedNodes : []) {
        if (!isElement(node)) continue;
        mayHaveLost = true;
        for (const element of within(node)) removed.add(element);
      }
    }
    // One whose classes have been rewritten since they were read is not found by any search.
    for (const element of mayHaveLost ? classReadings.keys() : [])
      if (!native(element).matches(classes!.selector)) changed.add(element);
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
    add(added, adapter, classForm) {
      classes ??= classForm;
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
