// Most effects on an item are mirrored on its copies. One that answers the pointer has to run on each.
import { native } from '../../dom/native.js';
import { createValues } from '../../options/option.js';
import type { Effect } from '../../runtime/effect.js';
import { Host, type HostOf } from '../../runtime/host.js';
import { hostListeners, hostsOn } from '../../runtime/hosts.js';
import { startHost } from '../../runtime/start.js';
import type { Stop } from '../../values/signal.js';
import type { Copies } from './copies.js';

/** A spring with no `to` and no `follow` goes where CSS sends it, as on `:hover`. */
function answersPointer(host: HostOf): boolean {
  const isAimedByCss = !['to', 'follow', 'text'].some((name) => host.isGiven(name));
  return host.tag === 'pointer-position' || (host.tag === 'spring-value' && isAimedByCss);
}

/** The effects that run on a marquee's copies. */
export class LiveCopies {
  readonly #marquee: Element;
  readonly #copies: Copies;
  /** By the effect of their original. */
  readonly #twins = new Map<HostOf, Host[]>();

  constructor(marquee: Element, copies: Copies) {
    this.#marquee = marquee;
    this.#copies = copies;
  }

  /** Call when the copies have been made. */
  start(): void {
    for (const element of native(this.#marquee).querySelectorAll('*'))
      if (this.#copies.copiesOf(element).length) hostsOn(element).forEach(this.#follow);
  }

  /** Keeps up with the effects of the originals, as they start, change and end. */
  watch(): Stop {
    hostListeners.add(this.#follow);
    return () => hostListeners.delete(this.#follow);
  }

  clear(): void {
    for (const host of this.#twins.keys()) this.#end(host);
  }

  #end(host: HostOf): void {
    const twins = this.#twins.get(host) ?? [];
    this.#twins.delete(host);
    for (const twin of twins) twin.destroy();
  }

  readonly #follow = (host?: HostOf): void => {
    const copies = host ? this.#copies.copiesOf(host.element) : [];
    if (!host || !copies.length) return;
    if (host.isDestroyed || !answersPointer(host)) return this.#end(host);
    const { effect, given, adapter } = host as Host;
    const twins = this.#twins.get(host);
    const values = twins?.[0].given ?? createValues(effect.options);
    for (const name of Object.keys(values)) delete values[name];
    // A copy has no entrance of its own.
    delete Object.assign(values, given).from;
    if (twins) return twins.forEach((twin) => twin.apply());
    const { confinement } = adapter;
    this.#twins.set(
      host,
      copies.map((copy) => startHost(effect as Effect, copy, values, { confinement })),
    );
  };
}
