// The channels that an element offers to those who follow it.
import { batch } from '../dom/batch.js';
import { native } from '../dom/native.js';
import { shared } from '../dom/subscriptions.js';
import { wake } from '../runtime/deferral.js';
import type { HostOf } from '../runtime/host.js';
import { hostListeners, hostsOn } from '../runtime/hosts.js';
import type { Signal } from '../values/signal.js';

type Offer = Record<string, Signal<number | string>>;

const listeners = new WeakMap<Element, () => void>();
const announced = new WeakSet<HostOf>();

function onHost(host?: HostOf): void {
  if (!host || host.adapter.shadow || !listeners.has(host.element)) return;
  if (announced.has(host) && !host.isDestroyed) return;
  announced.add(host);
  batch.write(() => listeners.get(host.element)?.());
}

/** Hears when an effect starts or ends on an ordinary element. */
export const watchOffers = /* @__PURE__ */ shared<Element>((element, emit) => {
  for (const host of hostsOn(element)) announced.add(host);
  listeners.set(element, emit);
  hostListeners.add(onHost);
  return () => listeners.delete(element);
});

/** A tag has its own as a property, also before it has started. */
export function offersOf(source: Element): Offer[] {
  wake(source);
  const own = native(source).localName.includes('-') && (source as { channels?: Offer }).channels;
  const others = hostsOn(source).filter(({ adapter }) => !adapter.shadow);
  return [...(own ? [own] : []), ...others.map(({ channels }) => channels as Offer)];
}
