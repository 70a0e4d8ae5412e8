// The channels that an element offers to those who follow it.
import { batch } from '../dom/batch.js';
import { native } from '../dom/native.js';
import { shared, type Stop } from '../dom/subscriptions.js';
import type { Signal } from '../values/signal.js';
import { wake } from './deferral.js';

type Offer = Record<string, Signal<number | string>>;

/** Those of the effects on ordinary elements. A tag has its own as a property. */
const offers = new WeakMap<Element, Set<Offer>>();
const listeners = new WeakMap<Element, () => void>();

/** Hears when an effect starts or ends on an ordinary element. */
export const watchOffers = /* @__PURE__ */ shared<Element>((element, emit) => {
  listeners.set(element, emit);
  return () => listeners.delete(element);
});

export function offerChannels(element: Element, channels: object): Stop {
  const offered = offers.get(element) ?? new Set();
  const announce = (): void => {
    if (listeners.has(element)) batch.write(() => listeners.get(element)?.());
  };
  offers.set(element, offered.add(channels as Offer));
  announce();
  return () => {
    offered.delete(channels as Offer);
    announce();
  };
}

export function offersOf(source: Element): Offer[] {
  wake(source);
  const own = native(source).localName.includes('-') && (source as { channels?: Offer }).channels;
  return [...(own ? [own] : []), ...(offers.get(source) ?? [])];
}
