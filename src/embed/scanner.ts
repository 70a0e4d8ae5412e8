import { native } from '../dom/native.js';
import { adopt } from '../dom/styles/sheets.js';
import { MOTION, MOTION_TAG, OFF, PICTURE, SWITCH } from '../dom/tree/marks.js';
import { watchPage } from '../dom/tree/mutations.js';
import { matchesAmong, matchesWithin, rootOf } from '../dom/tree/nodes.js';
import { attempt } from '../frame/loop.js';
import { objectIn, type Markup } from '../options/read-markup.js';
import type { AnyEffect } from '../runtime/effect.js';
import { MarkupEffect, type Form } from './markup-effect.js';

type Running = WeakMap<Element, Map<string, MarkupEffect>>;

/** Shared by all scans, in every copy of Springwire, so that none starts anything twice. */
const RUNNING = /* @__PURE__ */ Symbol.for('springwire.running');

/** Gives the options that an element's classes stand for, for one tag. */
type ClassReading = (tag: string) => object | undefined;

export interface ClassForm {
  selector: string;
  /** Nothing, if its classes start no effect. */
  read(element: Element): ClassReading | undefined;
}

export interface Scanner {
  /** Starts the elements that have these effects, now and later. */
  add(effects: AnyEffect[], classForm?: ClassForm): void;
  destroy(): void;
}

/** Keeps the `data-*` and class forms of `tags` running in a root. `defaults` are those of its reveals. */
export function createScanner(
  root: Document | ShadowRoot | Element,
  tags: readonly string[],
  defaults: object = {},
): Scanner {
  const started = ((globalThis as { [RUNNING]?: Running })[RUNNING] ??= new WeakMap());
  const attributes = [...tags.map((tag) => `data-${tag}`), MOTION];
  const confinement = { tags };
  const forms: Record<string, Form> = {};
  /** Each element that has an effect, and its classes as they were when it was first seen. */
  const known = new Map<HTMLElement, ClassReading | undefined>();
  let selector = `[${attributes.join('],[')}]`;
  let classes: ClassForm | undefined;
  let isLive = true;

  /** The markup of each effect that an element asks for, by its attribute. */
  function markupOf(element: HTMLElement, byClass?: ClassReading): [string, Markup][] {
    const present = native(element).getAttributeNames();
    return attributes.flatMap((attribute) => {
      const markup = !present.includes(attribute)
        ? byClass?.(attribute.slice('data-'.length))
        : attribute === MOTION
          ? objectIn(element, MOTION)
          : native(element).getAttribute(attribute)!;
      return markup === undefined || markup === 'false' ? [] : [[attribute, markup]];
    });
  }

  /** Starts, changes and ends an element's effects, to match its markup. */
  function sync(element: HTMLElement): void {
    const isWanted =
      isLive && native(root).contains(element) && !native(element).closest(`${OFF},${PICTURE}`);
    const byClass = known.get(element) ?? classes?.read(element);
    const asked = new Map(isWanted ? markupOf(element, byClass) : []);
    const running = started.get(element) ?? new Map<string, MarkupEffect>();
    if (isWanted && (byClass || asked.size)) known.set(element, byClass);
    else known.delete(element);
    started.set(element, running);
    for (const [attribute, current] of running) {
      if (asked.has(attribute)) continue;
      current.scans.delete(defaults);
      if (!current.scans.size && running.delete(attribute)) current.destroy();
    }
    for (const [attribute, markup] of asked) {
      if (!forms[attribute]) continue;
      if (!running.has(attribute))
        running.set(attribute, new MarkupEffect(element, forms[attribute], asked.size === 1));
      running.get(attribute)!.update(markup, defaults);
    }
  }

  /** One broken element never stops another. */
  function syncAll(elements: Iterable<HTMLElement>): void {
    for (const element of new Set(elements)) attempt(sync, element);
  }

  function onChanges(records: MutationRecord[]): void {
    const arrived = new Set<Node>();
    const left = new Set<Node>();
    const changed: HTMLElement[] = [];
    for (const { target, attributeName, addedNodes, removedNodes } of records) {
      if (attributeName === SWITCH) for (const nodes of [arrived, left]) nodes.add(target);
      else if (attributeName) changed.push(target as HTMLElement);
      for (const node of addedNodes) arrived.add(node);
      for (const node of removedNodes) left.add(node);
    }
    // An element's classes may have been rewritten since they were read, so no selector finds it.
    const moved = known.size ? matchesAmong(left, '*').filter((each) => known.has(each)) : [];
    syncAll([...moved, ...changed, ...matchesAmong(arrived, selector)]);
    for (const element of moved)
      started.get(element)!.forEach((each) => attempt(() => each.relocate(), undefined));
  }

  const stop = watchPage(root, [...attributes, SWITCH], onChanges);
  return {
    add(effects, classForm) {
      if (classForm && !classes) selector += `,${(classes = classForm).selector}`;
      for (const effect of effects) {
        for (const attribute of [
          `data-${effect.tag}`,
          ...(effect.tag === MOTION_TAG ? [MOTION] : []),
        ])
          forms[attribute] = { attribute, effect, confinement };
        // It tells springwire.css that the reveals have come, and nothing need be held back.
        if (effect.hideUntilStarted) adopt(rootOf(root), ':root{--springwire-wait:none}');
      }
      syncAll(matchesWithin(root, selector));
    },
    destroy() {
      isLive = false;
      stop();
      syncAll(known.keys());
    },
  };
}
