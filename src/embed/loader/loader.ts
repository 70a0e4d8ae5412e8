// dist/springwire.auto.js: fetches what the page uses, and nothing else.
import { warn } from '../../checks/check.js';
import { native } from '../../dom/native.js';
import { declareFirst, LAYER } from '../../dom/styles/layer.js';
import { isHeldBySheet } from '../../dom/tree/load.js';
import {
  canRun,
  CROWD,
  LOADER,
  MOTION,
  MOTION_TAG,
  OFF,
  REVEAL_DEFAULTS,
  SERVED,
  type LoaderHook,
} from '../../dom/tree/marks.js';
import { HOVER_CLASS, CLASS_NAMES, isReplaced, MAY_HAVE_CLASS } from '../class-names.js';
import { rulesInHead } from '../rules/reading.js';
import type { Catalogue, FileList, Parts } from './catalogue.js';
import { findFolder, importFile, runScript } from './files.js';
import { held, hold, waitFor, whenOpen } from './gate.js';
import { type Search, watchMarkup } from './watch.js';

type Global = { Springwire?: object };
type Loaded = { [LOADER]?: LoaderHook };

/** The forms, by their place in the catalogue. */
const AS_TAG = 0;
const AS_ATTRIBUTE = 1;
const AS_CLASS = 2;
const AS_RULE = 3;

/** It needs Lenis. So it has no attribute, and has a whole script of its own. */
const APART = 'smooth-scroll';

function layOutTags(styles: string): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(styles);
  native(document).adoptedStyleSheets.unshift(sheet);
  declareFirst(document);
  native(document).addEventListener('load', () => declareFirst(document), true);
}

export function startLoader([
  parts,
  tags,
  forms,
  features,
  buttons,
  hover,
  api,
  styles,
]: Catalogue): void {
  if (typeof document === 'undefined' || LOADER in document) return;
  const folder = findFolder();
  const allTags = Object.keys(tags);
  const withAttribute = allTags.filter((tag) => tag !== APART);
  const attributes = withAttribute.map((tag) => `data-${tag}`);
  const watched = [...attributes, MOTION, REVEAL_DEFAULTS, 'command'];
  /** What has been asked for, by its files or by the text that told of it. */
  const requests: Record<string, unknown> = {};
  const seen = new WeakSet<Element>();
  let seenCount = 0;
  let hasWarned: unknown;
  let isTimed: unknown;

  const importPart = async (name: string | number): Promise<object> =>
    importFile(new URL(`${parts}/${name}.js`, folder));

  /** All at once, so that no file waits to be named by another. */
  const importAll = (list: FileList): Promise<object[]> =>
    Promise.all([...list].map((sign) => importPart(sign.charCodeAt(0))));

  async function runWhole(name: string): Promise<unknown> {
    try {
      return await (requests[name] ??= runScript(new URL(`${name}.min.js`, folder)));
    } catch {
      const message = `${name}.min.js and tags/ are not in ${folder ?? 'a known place'}. Name their folder in <meta name="springwire-base">.`;
      if (!hasWarned) warn(message);
      hasWarned = true;
      throw new Error(message);
    }
  }

  /** Fetches code and starts it. If that fails, a whole script takes over. */
  const serve = (list: FileList, start: (code: Parts) => void, tag?: string): unknown =>
    (requests[list + tag] ??= waitFor(
      importAll(list).then(
        (files) => start(Object.assign({}, ...files)),
        () => runWhole(tag === APART ? tag : 'springwire'),
      ),
    ));

  const needTag = (tag: string, form: number): unknown =>
    serve(forms[form] + tags[tag], (code) => code.serve(tag, code, withAttribute), tag);

  const needRule = (tag?: string): unknown =>
    serve(
      forms[AS_RULE] + (tags[tag!] ?? ''),
      (code) => code.serveRule(tag, code, withAttribute),
      tag,
    );

  /** A feature's file registers it. If that fails, the effect that needs it says so. */
  function needFeatures(tag: string, options: unknown): void {
    isTimed ||= tag.match(/clock|seq/);
    const text = `${options};${isTimed && 'timed'};${seenCount > CROWD && 'crowd'} ${tag}`;
    requests[text] ??= features.map(
      ([list, pattern]) =>
        RegExp(`(?<![\\w-])${pattern}`, 'is').test(text) &&
        (requests[list] ??= waitFor(importAll(list))),
    );
  }

  /** Asks for what an element needs, and gives the tags of its effects. */
  function fetchFor(element: Element): string {
    const { localName, classList } = native(element);
    const names = native(element).getAttributeNames();
    let used = '';
    function use(tag: string, form: number, options: unknown): void {
      used += tag;
      if (localName === 'meta') needRule(tag);
      else if (form !== AS_TAG || !customElements.get(tag)) needTag(tag, form);
      needFeatures(tag, options);
    }
    if (Object.hasOwn(tags, localName)) use(localName, AS_TAG, names.join(';'));
    if (native(element).closest(OFF)) return used;
    for (const name of names) {
      const value = native(element).getAttribute(name)!;
      if (name === 'command' && value.startsWith('--sw-'))
        serve(buttons, (code) => code.serveButtons());
      if (name === REVEAL_DEFAULTS) needFeatures(MOTION_TAG, `defaults ${value}`);
      // Other libraries use `data-motion` too, but never for an object.
      // It may well be in a `data-stagger`.
      if (name === MOTION && value.includes('{')) use(MOTION_TAG, AS_ATTRIBUTE, `stagger${value}`);
      if (attributes.includes(name) && value !== 'false') use(name.slice(5), AS_ATTRIBUTE, value);
    }
    for (const name of classList) {
      if (name.startsWith(HOVER_CLASS)) serve(hover, (code) => code.serveHover());
      for (const tag in CLASS_NAMES) {
        // Of the classes that set an option, only this one needs a feature.
        if (CLASS_NAMES[tag].test(name) && !isReplaced(element, tag))
          use(tag, AS_CLASS, classList.contains('sw-stagger') && 'stagger');
      }
    }
    return used;
  }

  function onNew(search: Search, isFirst?: boolean): void {
    if (SERVED in document) {
      if (search(`${APART}:not(:defined)`).length) void runWhole(APART);
      return;
    }
    // What the style sheet holds has begun its wait already.
    const isTooLate = isFirst && (performance.getEntriesByType('paint').length || isHeldBySheet());

    /** `model` has the markup: the element itself, or a rule that matches it. */
    function onFound(element: Element, model = element): void {
      const used = fetchFor(model);
      if (!used || seen.has(element)) return;
      seen.add(element);
      seenCount++;
      if (!isTooLate) hold(element, used.includes('reveal'));
    }

    for (const element of search(
      `:is(${allTags},${MAY_HAVE_CLASS},[${watched.join('],[')}]):not(meta)`,
    ))
      onFound(element);
    for (const rule of rulesInHead()) {
      needRule();
      try {
        for (const element of search(rule.content))
          if (!native(element).closest(OFF)) onFound(element, rule);
      } catch {
        // The code for rules says what is wrong with the selector.
      }
    }
  }

  /** Its code defines every tag and adds the API, as the whole script does. */
  async function load(): Promise<unknown> {
    await Promise.all([needTag(APART, AS_TAG), serve(api, () => {})]);
    // The effects start a task after their files have come.
    await new Promise<void>((resolve) => whenOpen(resolve) || resolve());
    return (globalThis as Global).Springwire;
  }

  // An element with this id is a property of `window` too, but not its own.
  if (!Object.hasOwn(globalThis, 'Springwire')) (globalThis as Global).Springwire = { load };
  if (!canRun()) return;
  layOutTags(`@layer ${LAYER}{:where(${allTags}${styles}`);
  watchMarkup(watched, onNew);
  const need = (feature: string): unknown => waitFor(importPart(feature));
  (document as Loaded)[LOADER] = Object.assign(whenOpen, { need, held, requests, fetchFor });
}
