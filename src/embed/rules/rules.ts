// `<meta name="springwire">`: effects by selector, for elements that the author cannot touch.
import { describe } from '../../checks/check.js';
import { native } from '../../dom/native.js';
import { listen, stopAll, shared } from '../../dom/subscriptions.js';
import { adoptPage, loaderHook } from '../../dom/tree/load.js';
import { SWITCH, SERVED, PICTURE, OFF, MOTION, MOTION_TAG } from '../../dom/tree/marks.js';
import { watchPage } from '../../dom/tree/mutations.js';
import { matchesAmong, byPosition, matchesWithin } from '../../dom/tree/nodes.js';
import { observeMutations } from '../../dom/tree/own-mutations.js';
import { attempt } from '../../frame/loop.js';
import { objectIn, type Markup } from '../../options/read-markup.js';
import type { AnyEffect } from '../../runtime/effect.js';
import { warnOnce } from '../../runtime/warnings.js';
import type { Stop } from '../../values/signal.js';
import { CLASS_NAMES, isReplaced } from '../class-names.js';
import { classForm } from '../classes.js';
import { MarkupEffect } from '../markup-effect.js';
import { rulesInHead } from './reading.js';
import { forgetSharedWarnings, shareWarnings } from './shared-warnings.js';

/** The effects whose code is here, by their tags. */
const effects = new Map<string, AnyEffect>();
const running = new Map<HTMLElement, Map<string, MarkupEffect>>();
/** Stands for this scan in an effect, which has no defaults from it. */
const NO_DEFAULTS = {};
const confinement: { tags: readonly string[] } = { tags: [] };

let rules: Rule[] = [];

interface Rule {
  meta: HTMLMetaElement;
  selector: string;
  /** By tag. */
  markups: Map<string, Markup>;
}

function isReadable(meta: HTMLMetaElement): boolean {
  try {
    return !new DocumentFragment().querySelector(meta.content);
  } catch {
    warnOnce(meta, 'meta', `content is ${describe(meta.content)}, but must be a CSS selector.`);
    return false;
  }
}

function readRule(meta: HTMLMetaElement): Rule {
  const byClass = classForm.read(meta);
  const markups = confinement.tags.flatMap((tag) => {
    const markup = meta.getAttribute(`data-${tag}`) ?? byClass?.(tag);
    return markup === undefined ? [] : [[tag, markup] as const];
  });
  return { meta, selector: meta.content, markups: new Map(markups) };
}

const hasOwn = (element: Element, tag: string): boolean =>
  isReplaced(element, tag) ||
  [...native(element).classList].some((name) => CLASS_NAMES[tag]?.test(name)) ||
  (tag === MOTION_TAG && !!objectIn(element, MOTION));

/** Starts, changes and ends the effects that rules give an element. */
function sync(element: HTMLElement): void {
  const isWanted =
    native(document).contains(element) && !native(element).closest(`${OFF},${PICTURE}`);
  const matching = isWanted
    ? rules.filter(({ selector }) => native(element).matches(selector))
    : [];
  // Of two entries for a tag, the last rule's stays.
  const asked = new Map(matching.flatMap(({ markups }) => [...markups]));
  for (const [tag, markup] of asked)
    if (markup === 'false' || hasOwn(element, tag)) asked.delete(tag);
  for (const { meta } of matching) if (!(SERVED in document)) loaderHook()?.fetchFor?.(meta);

  const own = running.get(element) ?? new Map<string, MarkupEffect>();
  for (const [tag, current] of own) if (!asked.has(tag) && own.delete(tag)) current.destroy();
  for (const [tag, effect] of effects) {
    if (!asked.has(tag)) continue;
    const form = { attribute: `data-${tag}`, effect, confinement };
    shareWarnings(element);
    if (!own.has(tag)) own.set(tag, new MarkupEffect(element, form, asked.size === 1));
    own.get(tag)!.update(asked.get(tag)!, NO_DEFAULTS);
  }
  if (own.size) running.set(element, own);
  else running.delete(element);
}

function syncAll(elements: HTMLElement[]): void {
  for (const element of new Set(elements)) attempt(sync, element);
}

/** What the visitor has seen by now is not hidden again. */
function matchPage(): void {
  const matches = rules.flatMap(({ selector }) => matchesWithin(document, selector));
  adoptPage(() => syncAll([...running.keys(), ...matches.sort(byPosition)]));
}

let written = '';

function readRules(): void {
  const metas = rulesInHead();
  const text = metas.map(({ outerHTML }) => outerHTML).join();
  if (text === written) return;
  written = text;
  forgetSharedWarnings();
  rules = metas.filter(isReadable).map(readRule);
  matchPage();
}

function onChanges(records: MutationRecord[]): void {
  // The same turn may have changed a rule, which the head's observer is yet to report.
  readRules();
  const [arrived, left] = [new Set<Node>(), new Set<Node>()];
  const changed: HTMLElement[] = [];
  for (const { target, attributeName, addedNodes, removedNodes } of records) {
    if (attributeName === SWITCH) for (const nodes of [arrived, left]) nodes.add(target);
    else if (attributeName) changed.push(target as HTMLElement);
    for (const node of addedNodes) arrived.add(node);
    for (const node of removedNodes) left.add(node);
  }
  const moved = running.size ? matchesAmong(left, '*').filter((each) => running.has(each)) : [];
  const matches = rules.flatMap(({ selector }) => matchesAmong(arrived, selector));
  syncAll([...moved, ...changed, ...matches.sort(byPosition)]);
  for (const element of moved) running.get(element)?.forEach((each) => each.relocate());
}

const watchRules = /* @__PURE__ */ shared<Document>(() => {
  const attributes = [...confinement.tags.map((tag) => `data-${tag}`), MOTION, SWITCH];
  const everyChange = { subtree: true, childList: true, attributes: true };
  const { head } = native(document);
  return stopAll(
    !!head && observeMutations(head, everyChange, readRules),
    watchPage(document, attributes, (records) => rules.length && onChanges(records)),
    // A selector such as `:last-child` is true only once all has come.
    // The last nodes are reported first, so that they do not pass for ones that were already seen.
    listen(document, 'DOMContentLoaded', () => queueMicrotask(matchPage)),
    () => {
      rules = [];
      written = '';
      matchPage();
    },
  );
});

/** Keeps the rules in force for these effects, now and later. `tags` are all that a rule may name. */
export function followRules(more: AnyEffect[], tags: readonly string[]): Stop {
  confinement.tags = tags;
  for (const effect of more) effects.set(effect.tag, effect);
  const stop = watchRules(document, () => {});
  written = '';
  readRules();
  return stop;
}
