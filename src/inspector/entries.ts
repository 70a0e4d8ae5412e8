// The page's effects, as the inspector sees them. Reading them starts nothing.
import { native } from '../dom/native.js';
import { MOTION, MOTION_TAG } from '../dom/tree/marks.js';
import { byPosition } from '../dom/tree/nodes.js';
import { CLASS_NAMES } from '../embed/class-names.js';
import { isMatchedBy, rulesInHead } from '../embed/rules/reading.js';
import type { Deferral } from '../runtime/deferral.js';
import type { AnyEffect } from '../runtime/effect.js';
import type { Host } from '../runtime/host.js';
import { REGISTRY, type Registry } from '../runtime/registry.js';

export type Form = 'tag' | 'attribute' | 'class' | 'function';

export interface Entry {
  element: HTMLElement;
  effect: AnyEffect;
  form: Form;
  /** The element's own options. This object is the same for as long as the effect lasts. */
  given: Record<string, unknown>;
  /** Those in force, with the defaults. */
  options: Record<string, unknown>;
  /** Nothing, while it waits for being far from the screen. */
  host?: Host;
  wake?(): void;
}

const registry = (): Registry | undefined => (globalThis as { [REGISTRY]?: Registry })[REGISTRY];

/** The name of the attribute that asks for an effect, if the element has it. */
export const attributeFor = (element: Element, tag: string): string | undefined =>
  [`data-${tag}`, ...(tag === MOTION_TAG ? [MOTION] : [])].find((name) =>
    native(element).hasAttribute(name),
  );

/** The rule in the head that gave an element its effect, if it did not ask for that itself. */
export function ruleOf({ element, effect: { tag }, form }: Entry): HTMLMetaElement | undefined {
  const asks = (model: Element): boolean =>
    !!attributeFor(model, tag) ||
    [...native(model).classList].some((name) => CLASS_NAMES[tag]?.test(name));
  return form === 'class' && !asks(element)
    ? rulesInHead()
        .filter((rule) => asks(rule) && isMatchedBy(element, rule))
        .at(-1)
    : undefined;
}

const markupForm = (element: Element, tag: string): Form =>
  attributeFor(element, tag) ? 'attribute' : 'class';

function runningEntry(host: Host): Entry {
  const { element, effect, given, options, adapter, tag } = host;
  const form = adapter.shadow ? 'tag' : adapter.confinement ? markupForm(element, tag) : 'function';
  return { element, effect: effect as AnyEffect, form, given, options, host };
}

function farEntry(deferral: Deferral): Entry {
  const { given } = deferral;
  const element = deferral.element as HTMLElement;
  const effect = deferral.effect as AnyEffect;
  const defaults = effect.defaultsAt?.(element, given);
  return {
    element,
    effect,
    form: native(element).localName === effect.tag ? 'tag' : markupForm(element, effect.tag),
    given,
    options: Object.assign(Object.create(Object.getPrototypeOf(given)), defaults, given),
    wake: () => deferral.onNear(),
  };
}

/** In the order of the page. */
export function listEntries(): Entry[] {
  const { running = [], far = [] } = registry() ?? {};
  return [...([...running] as Host[]).map(runningEntry), ...[...far].map(farEntry)]
    .filter(({ element }) => native(element).isConnected)
    .sort((first, second) =>
      first.element === second.element ? 0 : byPosition(first.element, second.element),
    );
}

/** Starts one that is far away. */
export function hostOf(entry: Entry): Host | undefined {
  const now = (): Entry | undefined => listEntries().find(({ given }) => given === entry.given);
  now()?.wake?.();
  return now()?.host;
}

export const warningsOf = (element: Element): string[] => [
  ...(registry()?.warnings.get(element) ?? []),
];

/** Takes back an effect's warnings about one option, so that it can warn anew. Gives the undo. */
export function withdrawWarnings({ element, effect }: Entry, label: string): () => void {
  const about = (): string[] =>
    warningsOf(element).filter((text) => text.startsWith(`<${effect.tag}> ${label} is `));
  function replaceWith(texts: string[]): void {
    const warnings = registry()?.warnings.get(element);
    for (const text of about()) warnings?.delete(text);
    for (const text of texts) warnings?.add(text);
  }
  const withdrawn = about();
  replaceWith([]);
  return () => replaceWith(withdrawn);
}

/** The element that an option with a selector has found. */
export function matchOf({ host, options }: Entry, name: string): Element | undefined {
  if (typeof options[name] === 'object') return options[name] as Element;
  const inputs = host?.resources[`matches ${name}`]?.inputs as [string, Element[]] | undefined;
  return inputs?.[1][0];
}
