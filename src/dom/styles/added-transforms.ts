import { batch } from '../batch.js';
import { native } from '../native.js';
import { positionsAround, restorePositions } from '../scroll/positions.js';
import { listen, stopAll, type Stop } from '../subscriptions.js';
import { setStyle } from './inline-styles.js';
import { Claims, ledgerOf } from './ledger.js';
import { watchRestyles } from './restyles.js';

export type Addable = 'translate' | 'scale';

/** Is told whether it may show. */
type Overlay = (mayShow: boolean) => void;

const byProperty = {
  translate: new WeakMap<Element, AddedTransform>(),
  scale: new WeakMap<Element, AddedTransform>(),
};
const unreviewed = new Set<AddedTransform>();

/** Takes all our inline values out before it reads any, so that styles are computed only once. */
function reviewAll(): void {
  const due = [...unreviewed];
  unreviewed.clear();
  // With a container query on the page, styles need a layout, in which a scroller may shorten.
  const scrolled = positionsAround(
    due.filter(({ isReviewed }) => isReviewed).map(({ element }) => element),
  );
  for (const added of due) added.withdraw();
  const contested = due.map((added) => added.isContested());
  // At once: a later read of the batch would lay the page out without our values.
  due.forEach((added, index) => added.conclude(contested[index]));
  restorePositions(scrolled);
}

/**
 * What all effects add to one property of one element. It is an inline style, which costs least,
 * unless the author sets the property or gives it a transition. It is then an animation that
 * adds to the author's value, and that no transition delays.
 */
class AddedTransform {
  readonly amounts = new Map<object, number[]>();
  readonly element: HTMLElement;
  readonly #property: Addable;
  /** Tells a clone that the inline value it carries is not the author's. */
  readonly #marker: string;
  readonly #claims = new Claims();
  readonly #unwatch: Stop;
  #animation?: Animation;
  /** Shows the only writer's amount over the inline style, in step with scrolling. */
  overlay?: Overlay;
  isReviewed = false;

  constructor(element: HTMLElement, property: Addable) {
    this.element = element;
    this.#property = property;
    this.#marker = `data-sw-${property}`;
    dropClonedTransform(element, property);
    byProperty[property].set(element, this);
    this.#claims.mark(element, this.#marker, true);
    ledgerOf(element)!.listeners.add(this.#review);
    this.#unwatch = stopAll(
      watchRestyles(element, this.#review),
      listen(element, 'pointerenter focusin', this.#review),
    );
    this.#review();
  }

  readonly #review = (): void => {
    if (this.#animation) return;
    unreviewed.add(this);
    batch.read(reviewAll);
  };

  isContested(): boolean {
    const style = getComputedStyle(this.element);
    const hasTransition =
      /[1-9]/.test(style.transitionDuration + style.transitionDelay) &&
      style.transitionProperty.split(', ').some((name) => [this.#property, 'all'].includes(name));
    // Chromium lays the page out to give a computed style, and a scroller that our value has
    // lengthened would jump back. The map needs no layout.
    const own =
      native(this.element).computedStyleMap?.().get(this.#property) ?? style[this.#property];
    return hasTransition || !/^(none|)$/.test(`${own}`);
  }

  withdraw(): void {
    this.isReviewed = false;
    this.overlay?.(false);
    this.showInline(undefined);
  }

  /** Takes the outcome of a review. */
  conclude(isContested: boolean): void {
    this.isReviewed = true;
    this.show(isContested);
  }

  showInline(value: string | undefined): void {
    setStyle(this.#claims, this.element, this.#property, value);
  }

  show(isContested = false): void {
    if (!this.amounts.size) return;
    const value = this.#total();
    const keyframes = { [this.#property]: [value, value] };
    if (this.#animation) (this.#animation.effect as KeyframeEffect).setKeyframes(keyframes);
    else if (isContested) this.#animate(keyframes);
    else this.showInline(value);
    // An animation that adds to another value cannot run on the compositor.
    this.overlay?.(this.isReviewed && !this.#animation && this.amounts.size === 1);
  }

  end(): void {
    this.#unwatch();
    this.#animation?.cancel();
    unreviewed.delete(this);
    byProperty[this.#property].delete(this.element);
    ledgerOf(this.element)!.listeners.delete(this.#review);
    this.#claims.releaseAll();
  }

  #animate(keyframes: PropertyIndexedKeyframes): void {
    const element = this.element;
    this.#claims.mark(element, this.#marker, false);
    // Our inline value may have set one off.
    for (const each of native(element).getAnimations())
      if ((each as CSSTransition).transitionProperty === this.#property) each.finish();
    this.#animation = native(element).animate(keyframes, { composite: 'add', fill: 'both' });
    this.#animation.persist();
  }

  #total(): string {
    const isScale = this.#property === 'scale';
    let [x, y] = isScale ? [1, 1] : [0, 0];
    for (const amount of this.amounts.values()) {
      x = isScale ? x * amount[0] : x + amount[0];
      y += amount[1] ?? 0;
    }
    return isScale ? `${x}` : `${x}px ${y}px`;
  }
}

/** A clone carries the inline value of its original, which must not pass for the author's. */
export function dropClonedTransform(element: HTMLElement, property: Addable): void {
  if (byProperty[property].has(element) || !native(element).hasAttribute(`data-sw-${property}`))
    return;
  native(element).removeAttribute(`data-sw-${property}`);
  native(element).style.removeProperty(property);
}

/** Adds px along x and y, or a factor, to the author's value. With no amount, takes it back. */
export function addTransform(
  writer: object,
  element: Element,
  property: Addable,
  amount?: number[],
): void {
  const added =
    byProperty[property].get(element) ??
    (amount && new AddedTransform(element as HTMLElement, property));
  if (!added) return;
  if (amount) added.amounts.set(writer, amount);
  else added.amounts.delete(writer);
  if (added.amounts.size) added.show();
  else added.end();
}

/** Lets something else show an element's added `translate`, while that is all there is to it. */
export function overlayTranslate(element: Element, overlay: Overlay | undefined): void {
  const added = byProperty.translate.get(element);
  if (!added) return;
  added.overlay = overlay;
  added.show();
}
