import { refuse } from '../checks/check.js';
import { EFFECTS } from '../components/list.js';
import { revealOnViewEffect } from '../components/reveal-on-view/effect.js';
import { native } from '../dom/native.js';
import { adopt } from '../dom/styles/sheets.js';
import { isLate } from '../dom/tree/load.js';
import { observeMutations } from '../dom/tree/mutations.js';
import { isElement, rootOf } from '../dom/tree/nodes.js';
import { attempt } from '../frame/loop.js';
import { createValues, type Inputs } from '../options/option.js';
import type { AnyEffect } from '../runtime/effect.js';
import type { Host } from '../runtime/host.js';
import { readInputs, startHost } from '../runtime/start.js';
import { warnOnce } from '../runtime/warnings.js';
import { confine, readMarkup } from './read-markup.js';
import { confinement } from './selectors.js';
import { appeaseOldSheet, groupOf, MOTION, objectIn } from './viewmotion.js';

/** The options of every reveal that does not set its own. */
export type ScanDefaults = Inputs<(typeof revealOnViewEffect)['options']>;

interface Started {
  host: Host;
  text: string;
  /** Each scan that wants it, known by its defaults. */
  scans: Set<object>;
}

const REVEAL: AnyEffect = revealOnViewEffect;
const SWITCH = 'data-springwire';
/** Each attribute, and its effect. */
const FORMS = new Map([
  ...EFFECTS.map((effect) => [`data-${effect.tag}`, effect] as const),
  [MOTION, REVEAL],
]);
const SELECTOR = [...FORMS.keys()].map((attribute) => `[${attribute}]`).join();

/** Shared by all scans, so that two with overlapping roots start nothing twice. */
const started = new WeakMap<Element, Map<string, Started>>();

function readValues(
  element: Element,
  attribute: string,
  text: string,
  defaults: object,
): Host['options'] {
  const effect = FORMS.get(attribute)!;
  const values = createValues(effect.options);
  const warn = (message: string): void => warnOnce(element, effect.tag, message);
  if (effect === REVEAL) Object.assign(values, defaults);
  readMarkup(text, { attribute, table: effect.options, bare: effect.bare, warn }, values);
  confine(effect, values, warn);
  return values;
}

/** Starts, changes and ends an element's effects, to match its attributes. */
function sync(element: HTMLElement, isWanted: boolean, defaults: object): void {
  const running = started.get(element) ?? new Map<string, Started>();
  started.set(element, running);
  for (const [attribute, effect] of FORMS) {
    const current = running.get(attribute);
    const text =
      attribute === MOTION ? objectIn(element, MOTION) : native(element).getAttribute(attribute);
    if (!isWanted || typeof text !== 'string' || text === 'false') {
      current?.scans.delete(defaults);
      if (!isWanted && current?.scans.size) continue;
      running.delete(attribute);
      current?.host.destroy();
    } else if (!current) {
      const values = readValues(element, attribute, text, defaults);
      const adapter = { confinement, isLate, group: () => groupOf(element) };
      const host = startHost(effect, element, values, adapter);
      running.set(attribute, { host, text, scans: new Set([defaults]) });
      if (attribute === MOTION) appeaseOldSheet(host);
    } else if (current.text !== text || !current.scans.has(defaults)) {
      const { options } = current.host;
      const merged = Object.assign({}, ...current.scans.add(defaults));
      for (const name of Object.keys(options)) delete options[name];
      Object.assign(options, readValues(element, attribute, (current.text = text), merged));
      current.host.apply();
    }
  }
}

/** Starts the `data-*` form in a root, and keeps up with its changes. */
export function scan(
  root: Document | ShadowRoot | Element = document,
  defaults: ScanDefaults = {},
): { destroy(): void } {
  if (!native(root)?.querySelectorAll)
    refuse('root', root, 'a document, a shadow root or an element');
  const own = { ...readInputs(revealOnViewEffect.options, defaults) };
  const known = new Set<HTMLElement>();
  let isLive = true;

  function visit(element: HTMLElement): void {
    const isWanted =
      isLive &&
      native(root).contains(element) &&
      !native(element).closest(`[${SWITCH}=off i],[data-leaving]`);
    if (isWanted && native(element).matches(SELECTOR)) known.add(element);
    else if (!known.delete(element)) return;
    // One broken element never stops another.
    attempt(() => sync(element, isWanted, own), undefined);
  }

  const within = (node: ParentNode): HTMLElement[] => [
    ...(isElement(node) && native(node).matches(SELECTOR) ? [node] : []),
    ...native(node).querySelectorAll<HTMLElement>(SELECTOR),
  ];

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
      started.get(element)?.forEach(({ host }) => attempt(() => host.relocate(), undefined));
  }

  const stop = observeMutations(
    root,
    { subtree: true, childList: true, attributeFilter: [...FORMS.keys(), SWITCH] },
    onChanges,
  );
  // It tells springwire.css that the script has come, and nothing need be held back.
  adopt(rootOf(root), ':root{--springwire-wait:none}');
  within(root).forEach(visit);
  return {
    destroy() {
      isLive = false;
      stop();
      known.forEach(visit);
    },
  };
}
