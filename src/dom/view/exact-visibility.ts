import { batch } from '../batch.js';
import { isBoxless } from '../layout/boxes.js';
import { native } from '../native.js';
import { watchScrolling } from '../scroll/events.js';
import { watchRestyles } from '../styles/restyles.js';
import { stopAll, type Stop } from '../subscriptions.js';
import { isInForeignFrame, rootsOf, windowOf, type Root } from '../tree/nodes.js';
import { growsView, type Watch } from './intersections.js';
import { isElusive, outliersOf } from './outliers.js';
import { laidOutRect, observableAround } from './parts.js';
import { Probe } from './probe.js';
import { sightOf, type Sight } from './sight.js';
import type { VisibilityListener, VisibilityOptions } from './visibility.js';

type Entry = IntersectionObserverEntry;

/** A frame from another origin hears of no scrolling outside, so it needs reports on the way. */
const LADDER = /* @__PURE__ */ Array.from({ length: 30 }, (_, step) => 0.8 ** step);

function scrollRootsOf(element: Element): Root[] {
  const { frameElement } = windowOf(element);
  return [...rootsOf(element), ...(frameElement ? scrollRootsOf(frameElement) : [])];
}

const best = (sights: Sight[]): Sight =>
  sights.includes('in') ? 'in' : sights.includes('edge') ? 'edge' : 'out';

/** Observers only say when to look: they know neither what can be reached, nor nested lines. */
class ExactVisibility implements Watch {
  readonly #element: Element;
  readonly #options: VisibilityOptions;
  readonly #listener: VisibilityListener;
  readonly #configs: IntersectionObserverInit[];
  readonly #probes = new Map<Element, Probe>();
  readonly #unwatchStyles: Stop;
  #unwatchScroll?: Stop;
  /** Observed in the place of an element that an observer cannot see. */
  #holder?: Element;
  #outliers: Element[] = [];
  #isSurveyDue = true;
  #wasInView = false;

  constructor(element: Element, options: VisibilityOptions, listener: VisibilityListener) {
    const { root, margin = '0px', threshold = 0, mayBeHeldAway } = options;
    const ladder = isInForeignFrame(document) ? LADDER : [];
    const exact = { root, rootMargin: margin, threshold: [0, threshold, ...ladder] };
    const grown = margin.replace(/-[^ ]+/g, '0px');
    this.#element = element;
    this.#options = { root, margin, threshold, mayBeHeldAway };
    this.#listener = listener;
    this.#configs = /[1-9]/.test(margin)
      ? [exact, { ...exact, rootMargin: grown, scrollMargin: grown }]
      : [exact];
    this.#observe([element]);
    this.#unwatchStyles = watchRestyles(element, this.recheck, true);
  }

  readonly recheck = (): void => {
    this.#isSurveyDue = true;
    this.#askAgain();
  };

  readonly stop = (): void => {
    this.#observe([]);
    this.#unwatchStyles();
    this.#setPolling(false);
  };

  readonly #askAgain = (): void => this.#probes.forEach((probe) => probe.recheck());

  /** Its other boxes may be later in the same round of reports. */
  readonly #onEntry = (): void =>
    this.#probes.size > 1 ? batch.read(this.#report) : this.#report();

  readonly #report = (): void => {
    if (!this.#probes.size || !this.#hasAllReports) return;
    // A script may have restyled it while it was in view.
    const isInView = this.#probes.get(this.#element)!.entry.isIntersecting;
    if (this.#isSurveyDue || (this.#wasInView && !isInView)) this.#survey();
    this.#wasInView = isInView;
    if (!this.#hasAllReports) return;
    const own = this.#judgeOwn();
    const seen = this.#outliers.filter((box) => this.#probes.get(box)!.entry.isIntersecting);
    const isPinned = seen.some((box) => getComputedStyle(box).position === 'fixed');
    // What sticks out of a box that is itself on screen does not hurry it.
    const { width, height } = this.#probes.get(this.#element)!.entry.boundingClientRect;
    const decides = own !== 'out' && width && height;
    const sight = isPinned
      ? 'in'
      : best([own, ...(decides ? [] : seen).map((box) => this.#judge(box))]);
    this.#setPolling([...this.#probes.values()].some((probe) => this.#needsPolling(probe)));
    this.#listener(sight, isPinned);
  };

  get #hasAllReports(): boolean {
    for (const probe of this.#probes.values()) if (!probe.hasReported) return false;
    return true;
  }

  /** Finds the boxes that say whether any of the element is in view. */
  #survey(): void {
    const element = this.#element;
    this.#isSurveyDue = false;
    this.#holder =
      isElusive(element, this.#options.mayBeHeldAway) && native(element).isConnected
        ? observableAround(element)
        : undefined;
    this.#outliers = outliersOf(element);
    this.#observe([element, ...this.#outliers, ...(this.#holder ? [this.#holder] : [])]);
  }

  #observe(boxes: Element[]): void {
    const wanted = new Set(boxes);
    for (const [box, probe] of this.#probes)
      if (!wanted.has(box) && this.#probes.delete(box)) probe.stop();
    for (const box of wanted)
      if (!this.#probes.has(box))
        this.#probes.set(box, new Probe(box, this.#configs, this.#onEntry));
  }

  #judgeOwn(): Sight {
    const element = this.#element;
    const holder = this.#holder;
    const seen = this.#judge(element);
    const around = holder && this.#probes.get(holder)!.entry;
    if (!around?.isIntersecting) return seen;
    if (!isBoxless(element) && !native(element).getClientRects().length) return seen;
    return best([seen, this.#sightOf(element, laidOutRect(element, holder!), around)]);
  }

  #judge(box: Element): Sight {
    const { entry } = this.#probes.get(box)!;
    if (!entry.isIntersecting) return 'out';
    const sight = this.#sightOf(box, native(box).getBoundingClientRect(), entry);
    // Where the two differ, as in a rotated scroller, the browser's word keeps content shown.
    const isExact = !growsView(this.#options.margin!);
    return sight === 'out' && isExact && entry.intersectionRatio ? 'in' : sight;
  }

  #sightOf(box: Element, rect: DOMRect, { intersectionRect }: Entry): Sight {
    const letThrough = isInForeignFrame(box) ? intersectionRect : undefined;
    return sightOf(box, rect, this.#options, letThrough);
  }

  /** An observer knows only its own threshold, so near ours it is asked again on each scroll. */
  #needsPolling({ box, entry }: Probe): boolean {
    const isPlain = this.#configs.length === 1 && box !== this.#holder;
    return (
      entry.isIntersecting && !(isPlain && entry.intersectionRatio >= this.#options.threshold!)
    );
  }

  #setPolling(isOn: boolean): void {
    if (isOn === !!this.#unwatchScroll) return;
    this.#unwatchScroll?.();
    this.#unwatchScroll = isOn
      ? stopAll(...scrollRootsOf(this.#element).map((root) => watchScrolling(root, this.#askAgain)))
      : undefined;
  }
}

/** `watchVisibility` for any geometry: through scrollers, crops and frames, and with a margin. */
export function watchExactVisibility(
  element: Element,
  options: VisibilityOptions,
  listener: VisibilityListener,
): Watch {
  return new ExactVisibility(element, options, listener);
}
