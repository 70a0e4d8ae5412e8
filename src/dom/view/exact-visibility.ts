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
import { ObservedBox } from './observed-box.js';
import { viewStateOf, type ViewState } from './view-state.js';
import type { VisibilityListener, VisibilityOptions } from './visibility.js';

type Entry = IntersectionObserverEntry;

/** A frame from another origin hears of no scrolling outside, so it needs reports on the way. */
const LADDER = /* @__PURE__ */ Array.from({ length: 30 }, (_, step) => 0.8 ** step);

function scrollRootsOf(element: Element): Root[] {
  const { frameElement } = windowOf(element);
  return [...rootsOf(element), ...(frameElement ? scrollRootsOf(frameElement) : [])];
}

const best = (states: ViewState[]): ViewState =>
  states.includes('in') ? 'in' : states.includes('edge') ? 'edge' : 'out';

/** Observers only say when to look: they know neither what can be reached, nor nested lines. */
class ExactVisibility implements Watch {
  readonly #element: Element;
  readonly #options: VisibilityOptions;
  readonly #listener: VisibilityListener;
  readonly #configs: IntersectionObserverInit[];
  readonly #observed = new Map<Element, ObservedBox>();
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

  readonly #askAgain = (): void => this.#observed.forEach((observed) => observed.recheck());

  /** Its other boxes may be later in the same round of reports. */
  readonly #onEntry = (): void =>
    this.#observed.size > 1 ? batch.read(this.#report) : this.#report();

  readonly #report = (): void => {
    if (!this.#observed.size || !this.#hasAllReports) return;
    // A script may have restyled it while it was in view.
    const isInView = this.#observed.get(this.#element)!.entry.isIntersecting;
    if (this.#isSurveyDue || (this.#wasInView && !isInView)) this.#survey();
    this.#wasInView = isInView;
    if (!this.#hasAllReports) return;
    const own = this.#judgeOwn();
    const seen = this.#outliers.filter((box) => this.#observed.get(box)!.entry.isIntersecting);
    const isPinned = seen.some((box) => getComputedStyle(box).position === 'fixed');
    // What sticks out of a box that is itself on screen does not hurry it.
    const { width, height } = this.#observed.get(this.#element)!.entry.boundingClientRect;
    const decides = own !== 'out' && width && height;
    const viewState = isPinned
      ? 'in'
      : best([own, ...(decides ? [] : seen).map((box) => this.#judge(box))]);
    this.#setPolling([...this.#observed.values()].some((observed) => this.#needsPolling(observed)));
    this.#listener(viewState, isPinned);
  };

  get #hasAllReports(): boolean {
    for (const observed of this.#observed.values()) if (!observed.hasReported) return false;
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
    for (const [box, observed] of this.#observed)
      if (!wanted.has(box) && this.#observed.delete(box)) observed.stop();
    for (const box of wanted)
      if (!this.#observed.has(box))
        this.#observed.set(box, new ObservedBox(box, this.#configs, this.#onEntry));
  }

  #judgeOwn(): ViewState {
    const element = this.#element;
    const holder = this.#holder;
    const seen = this.#judge(element);
    const around = holder && this.#observed.get(holder)!.entry;
    if (!around?.isIntersecting) return seen;
    if (!isBoxless(element) && !native(element).getClientRects().length) return seen;
    return best([seen, this.#viewStateOf(element, laidOutRect(element, holder!), around)]);
  }

  #judge(box: Element): ViewState {
    const { entry } = this.#observed.get(box)!;
    if (!entry.isIntersecting) return 'out';
    const viewState = this.#viewStateOf(box, native(box).getBoundingClientRect(), entry);
    // Where the two differ, as in a rotated scroller, the browser's word keeps content shown.
    const isExact = !growsView(this.#options.margin!);
    return viewState === 'out' && isExact && entry.intersectionRatio ? 'in' : viewState;
  }

  #viewStateOf(box: Element, rect: DOMRect, { intersectionRect }: Entry): ViewState {
    const letThrough = isInForeignFrame(box) ? intersectionRect : undefined;
    return viewStateOf(box, rect, this.#options, letThrough);
  }

  /** An observer knows only its own threshold, so near ours it is asked again on each scroll. */
  #needsPolling({ box, entry }: ObservedBox): boolean {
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
