// dist/springwire.auto.js: fetches what the page uses, and nothing else.
import { warn } from '../../checks/check.js';
import { native } from '../../dom/native.js';
import { declareFirst } from '../../dom/styles/layer.js';
import { isHeldBySheet } from '../../dom/tree/load.js';
import {
  canRun,
  LOADER,
  MOTION,
  MOTION_TAG,
  OFF,
  SERVED,
  type LoaderHook,
} from '../../dom/tree/marks.js';
import { CLASS_NAMES, isReplaced, MAY_HAVE_CLASS } from '../class-names.js';
import type { Catalogue, FileList, Parts } from './catalogue.js';
import { findFolder, importFile, runScript } from './files.js';
import { hold, waitFor, whenOpen } from './gate.js';
import { watchMarkup } from './watch.js';

/** The forms, by their place in the catalogue. */
const AS_TAG = 0;
const AS_ATTRIBUTE = 1;
const AS_CLASS = 2;

function layOutTags(styles: string): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(styles);
  native(document).adoptedStyleSheets.unshift(sheet);
  declareFirst(document);
  native(document).addEventListener('load', () => declareFirst(document), true);
}

export function startLoader(catalogue: Catalogue): void {
  const tags = catalogue.tags;
  if (typeof document === 'undefined' || LOADER in document) return;
  const folder = findFolder();
  const withAttribute = Object.keys(tags).filter((tag) => tags[tag][AS_ATTRIBUTE]);
  /** Each tag and attribute, and the tag whose files it needs. */
  const forms = new Map(withAttribute.map((tag) => [`data-${tag}`, tag]));
  const requests = new Map<string, Promise<unknown>>();
  const seen = new WeakSet<Element>();
  forms.set(MOTION, MOTION_TAG);

  function once(key: string, request: () => Promise<unknown>): Promise<unknown> {
    if (!requests.has(key)) requests.set(key, request());
    return requests.get(key)!;
  }

  /** All at once, so that no file waits to be named by another. */
  async function importAll(list: FileList): Promise<Parts> {
    const urls = [...list].map(
      (digit) => new URL(`${catalogue.parts}/${catalogue.files[parseInt(digit, 36)]}.js`, folder),
    );
    // The files that it needs come last, so their `elements` and `effects` are the ones kept.
    return Object.assign({}, ...(await Promise.all(urls.map(importFile))));
  }

  const runWhole = (name: string): Promise<unknown> =>
    once(`${name}.min.js`, async () => {
      try {
        await runScript(new URL(`${name}.min.js`, folder));
      } catch {
        const cause = folder
          ? `${name}.min.js and tags/ are not in ${folder}`
          : 'Its script has no address';
        const message = `${cause}. Name the folder of its files in <meta name="springwire-base" content="/folder">.`;
        void once('warning', async () => warn(message));
        throw new Error(message);
      }
    });

  /** Fetches and starts one form of a tag. */
  function need(tag: string, form: number): Promise<unknown> {
    // The one tag with no attribute has a script of its own, and nothing waits for it.
    const script = tags[tag][AS_ATTRIBUTE] ? 'springwire' : tag;
    const isServed = (): boolean => SERVED in document && script !== tag;
    return once(`${tag} ${form}`, () => {
      if (isServed()) return Promise.resolve();
      const arrival =
        SERVED in document
          ? runWhole(script)
          : importAll(tags[tag][form]!).then(
              (code) => {
                if (isServed()) return;
                if (form === AS_TAG) code.defineTag(code.elements[tag]);
                else code.serveAttribute(tag, withAttribute, code);
              },
              () => runWhole(script),
            );
      if (script !== tag) waitFor(arrival);
      else arrival.catch(() => {});
      return arrival;
    });
  }

  const needButtons = (): Promise<unknown> =>
    once('buttons', async () => {
      if (SERVED in document) return;
      // If even the whole script fails, it has said so.
      await importAll(catalogue.buttons).then(
        ({ serveButtons }) => serveButtons(),
        () => runWhole('springwire').catch(() => {}),
      );
    });

  function onFound(elements: Element[], isFirst?: boolean): void {
    const used = elements.filter(fetchFor);
    // What the style sheet holds has begun its wait already.
    const isTooLate =
      isFirst && used.length && (performance.getEntriesByType('paint').length || isHeldBySheet());
    for (const element of used) {
      if (!seen.has(element) && !isTooLate) hold(element);
      seen.add(element);
    }
  }

  /** Asks for what an element needs, and tells whether it has an effect. */
  function fetchFor(element: Element): boolean {
    const { localName, classList } = native(element);
    let isUsed = Object.hasOwn(tags, localName);
    if (isUsed && !customElements.get(localName)) void need(localName, AS_TAG);
    if (native(element).closest(OFF)) return isUsed;
    function use(tag: string, form: number): void {
      void need(tag, form);
      isUsed = true;
    }
    for (const name of native(element).getAttributeNames()) {
      const value = native(element).getAttribute(name)!;
      if (name === 'command' && value.startsWith('--sw-')) void needButtons();
      // Other libraries use `data-motion` too, but never for an object.
      const isRead = name === MOTION ? value.includes('{') : value !== 'false';
      if (forms.has(name) && isRead) use(forms.get(name)!, AS_ATTRIBUTE);
    }
    for (const name of classList) {
      for (const tag in CLASS_NAMES)
        if (CLASS_NAMES[tag].test(name) && !isReplaced(element, tag)) use(tag, AS_CLASS);
    }
    return isUsed;
  }

  const load = (): Promise<unknown> =>
    once('', async () => {
      const { Springwire } = globalThis as { Springwire?: object };
      const addApi = ({ api }: Parts): unknown =>
        Object.assign(Springwire!, api, { ...Springwire });
      await Promise.all([
        importAll(catalogue.everything).then(addApi, () => runWhole('springwire')),
        needButtons(),
        ...Object.keys(tags).flatMap((tag) => tags[tag].map((_, form) => need(tag, form))),
      ]);
      // The effects start a task after their files have come.
      await new Promise<void>((resolve) => whenOpen(resolve) || resolve());
      return Springwire;
    });

  // An element with this id is a property of `window` too, but not its own.
  if (!Object.hasOwn(globalThis, 'Springwire')) Object.assign(globalThis, { Springwire: { load } });
  if (!canRun()) return;
  layOutTags(catalogue.styles);
  const catchUp = watchMarkup(
    [...Object.keys(tags), MAY_HAVE_CLASS],
    [...forms.keys(), 'command'],
    onFound,
  );
  const hook: LoaderHook = (listener) => {
    catchUp();
    return whenOpen(listener);
  };
  Object.assign(document, { [LOADER]: hook });
}
