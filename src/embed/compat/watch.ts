// Keeps one library's elements found, measured and up to date.
import { native } from '../../dom/native.js';
import { canRun, OFF, REDUCED_QUERY } from '../../dom/tree/marks.js';
import { isReduced } from '../../dom/tree/surroundings.js';
import { mustShow } from '../../dom/view/urgency.js';
import { fly, narrowPage, type Step } from './flight.js';
import { placeOf, type Place } from './place.js';
import { hasPage, whenReady } from './ready.js';

/** After the page has loaded, content waits this many ms for its library to be started. */
const PATIENCE = 3000;

export interface Item {
  /** Only reads. With `isStill` it must be shown, and with no motion. */
  judge(place: Place, isStill: boolean): Step | undefined;
  /** Writes its classes and markers, also again if someone has wiped them. */
  draw(): void;
  onClassChange?(): void;
}

export interface Library {
  isStarted?: boolean;
  /** How often the page's own script has asked for a refresh. */
  calls?: number;
  find(): HTMLElement[];
  create(element: HTMLElement): Item;
  /** Shows an element with no help from our style sheet, and for good. */
  release(element: HTMLElement): void;
  /** The element that is measured in the place of one. */
  anchorOf?(element: Element): HTMLElement | undefined;
  /** Its style sheet, for the elements that were found. */
  styles(elements: HTMLElement[]): string;
}

type Entry = [item: Item, place: Place, isStill: boolean];

export const findAll = (selector: string): HTMLElement[] => [
  ...native(document).querySelectorAll<HTMLElement>(selector),
];

/** Gives the function that finds and measures everything again, at once. */
function watchLibrary(library: Library): () => void {
  const sheet = canRun() && new CSSStyleSheet();
  const resizes = new ResizeObserver(refreshSoon);
  const observed = new WeakSet<Element>();
  /** Shown because the start never came, and so never hidden again. */
  const overdue = new WeakSet<Element>();
  let entries = new Map<Node, Entry>();
  let isOverdue = false;
  let hasFailed = false;
  let request = 0;
  let styles = '';

  /** After an error nothing is hidden any more, whenever it is added. */
  function guarded(work: (event?: Event) => void): (event?: Event) => void {
    return (event) => {
      try {
        if (!hasFailed) return work(event);
      } catch (error) {
        hasFailed = true;
        console.error('Springwire: all content is shown, as its animation failed.', error);
      }
      entries.clear();
      if (sheet) sheet.disabled = true;
      library.find().forEach(library.release);
    };
  }

  const update = guarded(judgeAll);
  const refresh = guarded(measureAll);

  function judgeAll(urgency?: Event): void {
    fly(
      [...entries].flatMap(
        ([element, [item, place, isStill]]) =>
          item.judge(place, isStill || (!!urgency && mustShow(urgency, element as Element))) ?? [],
      ),
    );
  }

  function measureAll(): void {
    const elements = library.find();
    const css = library.styles(elements);
    const before = new Set<Element>();
    if (sheet && css !== styles) {
      sheet.replaceSync((styles = css));
      if (elements.length) narrowPage();
    }
    entries = new Map(
      elements.map((element) => {
        const isOff = !sheet || !!native(element).closest(OFF);
        const anchor = (!isOff && library.anchorOf?.(element)) || element;
        if (isOverdue && !library.isStarted) overdue.add(element);
        // Whatever comes before it can push it along.
        let box: Element | null = anchor;
        for (
          ;
          box && !before.has(box);
          box = native(box).previousElementSibling ?? native(box).parentElement
        ) {
          if (!observed.has(box)) resizes.observe(box, { box: 'border-box' });
          observed.add(box);
          before.add(box);
        }
        const item = entries.get(element)?.[0] ?? library.create(element);
        return [
          element,
          [item, placeOf(anchor), isOff || overdue.has(element) || isReduced(element)],
        ];
      }),
    );
    update();
    for (const [item] of entries.values()) item.draw();
  }

  function refreshSoon(): void {
    request ||= requestAnimationFrame(() => {
      request = 0;
      refresh();
    });
  }

  function onMutations(records: MutationRecord[]): void {
    for (const { target, attributeName } of records) {
      const [item] = entries.get(target) ?? [];
      // Its own classes and markers change with each entrance, and motion writes `style` in each frame.
      if (!(item ? /^(style|class|data-sw-)/ : /^style/).test(attributeName!)) refreshSoon();
      if (attributeName === 'class') item?.onClassChange?.();
      item?.draw();
    }
  }

  if (sheet) native(document).adoptedStyleSheets.push(sheet);
  new MutationObserver(onMutations).observe(document, {
    subtree: true,
    childList: true,
    attributes: true,
  });
  addEventListener('scroll', () => update(), true);
  for (const type of ['focusin', 'beforeprint']) addEventListener(type, update, true);
  // Some ways of making a PDF switch the medium, and send no `beforeprint`.
  matchMedia('print').onchange = update;
  addEventListener('resize', refreshSoon);
  matchMedia(REDUCED_QUERY).onchange = refreshSoon;
  whenReady('load', () =>
    setTimeout(() => {
      isOverdue = true;
      refresh();
    }, PATIENCE),
  );
  return refresh;
}

/** The same, but the page is left alone until the first call, and a server for good. */
export function watchOnDemand(library: Library): () => void {
  let refresh: (() => void) | undefined;
  return () => {
    if (hasPage()) (refresh ??= watchLibrary(library))();
  };
}
