import { rootOf } from '../../dom/tree/nodes.js';
import { urges, watchUrgency } from '../../dom/view/urgency.js';
import type { Behaviour } from '../../runtime/effect.js';
import { useSequence } from './by-sequence.js';
import { replay, useView } from './by-view.js';
import type { RevealItems } from './items.js';

/** A class and not a closure, because a page may have thousands. */
export class Reveal implements Behaviour {
  readonly #items: RevealItems;

  readonly commands = { replay: () => this.#mayReplay && replay(this.#items) };
  /** The viewport plays it, and nothing else. */
  #mayReplay = false;

  constructor(items: RevealItems) {
    const { host } = (this.#items = items);
    host.channels.progress.read = () => items.progress;
    host.channels.progress.onDemand = () => items.pace();
  }

  apply(): void {
    const items = this.#items;
    const { host } = items;
    // What the visitor may have seen is not hidden until it is known to be out of view.
    const isLate = host.adapter.isLate && items.all.every(({ state }) => state === 'unknown');
    items.gather();
    this.#mayReplay = false;
    if (host.isOff || host.isReduced) {
      for (const item of items.all) items.force(item, host.isOff);
    } else {
      host.use('urgency', 0, () =>
        watchUrgency(rootOf(host.element), (event) => this.hurry(event)),
      );
      for (const item of items.all) {
        if (item.state === 'waiting' || (item.state === 'unknown' && !isLate))
          items.rest(item, 'waiting');
      }
      this.#mayReplay = !this.useDriver();
      if (this.#mayReplay) useView(items);
    }
    items.pace();
    for (const item of items.all) items.draw(item);
  }

  destroy(): void {
    this.#items.release();
  }

  /** Hands it to something that plays it in the viewport's place, and tells whether there is one. */
  protected useDriver(): boolean {
    return useSequence(this.#items);
  }

  hurry(event: Event): void {
    const items = this.#items;
    for (const item of items.all) {
      if (!urges(event, item.element)) continue;
      if (item.state !== 'exempt') items.rest(item, 'shown');
      if (items.host.options.once) item.unwatch();
    }
  }
}
