import { features, isAwaited } from '../feature-registry.js';
import { native, pageOf } from '../native.js';
import { watchScrolling } from '../scroll/events.js';
import { watchRestyles } from '../styles/restyles.js';
import type { Stop } from '../subscriptions.js';
import { afterFiles } from '../tree/load.js';
import { findUp, windowOf } from '../tree/nodes.js';
import { watchIntersection, type ViewOptions, type Watch } from './intersections.js';
import { isElusive, outliersOf } from './outliers.js';
import type { ViewState } from './view-state.js';

export interface VisibilityOptions extends ViewOptions {
  /** Until it is in view, the caller's own output may be what holds it out of view. */
  mayBeHeldAway?: boolean;
}

/** Gets how much is in view, and whether that is owed to a descendant that is fixed to the screen. */
export type VisibilityListener = (viewState: ViewState, isPinned: boolean) => void;

type Entry = IntersectionObserverEntry;

const isFixed = (box: Element): boolean => getComputedStyle(box).position === 'fixed';

/**
 * How much is seen of a box that only the top or bottom of the window cuts, out of the most that
 * could be. Nothing if something else cuts it, or scrolling the page would not bring the rest in.
 */
function shareSeen({ target, boundingClientRect, intersectionRect }: Entry): number | undefined {
  const { top, bottom, width, height } = boundingClientRect;
  const { clientHeight, scrollHeight, scrollTop } = native(pageOf(target).scrollingElement!);
  const seen = Math.min(bottom, clientHeight) - Math.max(top, 0);
  const isCut = width - intersectionRect.width > 1 || seen - intersectionRect.height > 1;
  const isBeyondPage = top + scrollTop < -1 || bottom + scrollTop > scrollHeight + 1;
  if (!isCut && !isBeyondPage && !findUp(target, isFixed))
    return (seen + 1) / (Math.min(height, clientHeight) + 1);
}

/** One observer's word on a plain box in the page. Odd geometry is handed to its feature. */
class Visibility implements Watch {
  readonly #element: Element;
  readonly #options: VisibilityOptions;
  readonly #listener: VisibilityListener;
  #state: 'unsurveyed' | 'plain' | 'odd' | 'stopped' = 'unsurveyed';
  #watch?: Watch;
  #unwatchStyles?: Stop;
  #unwatchScroll?: Stop;
  #wasInView = false;

  constructor(element: Element, options: VisibilityOptions, listener: VisibilityListener) {
    const { root, margin = '', threshold = 0 } = options;
    const view = windowOf(element);
    this.#element = element;
    this.#options = options;
    this.#listener = listener;
    if (root || /[1-9]/.test(margin) || (view !== view.top && features.geometry)) this.#handOver();
    else {
      this.#watch = watchIntersection(element, { threshold: [0, threshold] }, (entry) =>
        this.#report(entry),
      );
      this.#unwatchStyles = watchRestyles(element, this.recheck, true);
    }
  }

  readonly recheck = (): void => {
    if (this.#state === 'plain') this.#state = 'unsurveyed';
    if (this.#watch) this.#watch.recheck();
    else if (this.#state === 'odd' && features.geometry) this.#handOver();
  };

  readonly stop = (): void => {
    this.#state = 'stopped';
    this.#watch?.stop();
    this.#unwatchStyles?.();
    this.#setPolling(false);
    this.#watch = undefined;
  };

  #report(entry: Entry): void {
    const element = this.#element;
    const { threshold = 0, mayBeHeldAway } = this.#options;
    const { isIntersecting, intersectionRatio } = entry;
    const isAtEdge = isIntersecting && intersectionRatio < threshold;
    const share = isAtEdge ? shareSeen(entry) : intersectionRatio;
    // A script may have restyled it while it was in view.
    const isSurveyDue = this.#state === 'unsurveyed' || (this.#wasInView && !isIntersecting);
    const outliers = isSurveyDue ? outliersOf(element) : [];
    const isOdd =
      share === undefined ||
      outliers.length > 0 ||
      (isSurveyDue && (isElusive(element, mayBeHeldAway) || windowOf(element) !== top));
    const viewState = !isIntersecting ? 'out' : share! >= threshold ? 'in' : 'edge';
    this.#wasInView = isIntersecting;
    if (isOdd) this.#handOver();
    else {
      this.#state = 'plain';
      this.#setPolling(isAtEdge);
    }
    // What is plainly in view need not wait for the feature's file.
    if (!isOdd || (!this.#watch && viewState === 'in' && !outliers.some(isFixed)))
      this.#listener(viewState, false);
  }

  /** An observer knows only its own threshold, so near ours it is asked again on each scroll. */
  #setPolling(isOn: boolean): void {
    if (isOn === !!this.#unwatchScroll) return;
    this.#unwatchScroll?.();
    this.#unwatchScroll = isOn ? watchScrolling(document, () => this.#watch!.recheck()) : undefined;
  }

  #handOver(): void {
    this.stop();
    this.#state = 'odd';
    const takeOver = (): void => {
      if (this.#state !== 'odd') return;
      this.#watch ??= features.geometry?.watch(this.#element, this.#options, this.#listener);
      // Its file has not come, and content is never left hidden.
      if (!this.#watch) queueMicrotask(() => this.#state === 'odd' && this.#listener('in', false));
    };
    if (!isAwaited('geometry') || !afterFiles(takeOver)) takeOver();
  }
}

/** Reports how much of an element is in view: at first, and whenever that may have changed. */
export function watchVisibility(
  element: Element,
  options: VisibilityOptions,
  listener: VisibilityListener,
): Watch {
  return new Visibility(element, options, listener);
}
