import { rootOf } from '../../dom/tree/nodes.js';
import { growsView } from '../../dom/view/intersections.js';
import { urges, watchUrgency } from '../../dom/view/urgency.js';
import type { Behaviour, Effect } from '../../runtime/effect.js';
import { conductors } from '../../wiring/conductor.js';
import { useSequence } from './by-sequence.js';
import { useView } from './by-view.js';
import { hideUntilStarted } from './item.js';
import { RevealItems, type RevealHost } from './items.js';
import { options } from './options.js';

/** A class and not a closure, because a page may have thousands. */
class Reveal implements Behaviour {
  readonly #items: RevealItems;

  constructor(host: RevealHost) {
    const items = (this.#items = new RevealItems(host));
    host.channels.progress.read = () => items.progress;
    host.channels.progress.onDemand = () => items.pace();
  }

  apply(): void {
    const items = this.#items;
    const { host } = items;
    // What the visitor may have seen is not hidden until it is known to be out of view.
    const isLate = host.adapter.isLate && items.all.every(({ state }) => state === 'unknown');
    items.gather();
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
      if (!useSequence(items)) useView(items);
    }
    items.pace();
    for (const item of items.all) items.draw(item);
  }

  destroy(): void {
    for (const item of this.#items.all.splice(0)) item.release();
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

export const revealOnViewEffect: Effect<typeof options, 'progress'> = {
  tag: 'reveal-on-view',
  options,
  channels: ['progress'],
  bare: 'preset',
  create: (host) => new Reveal(host),
  // The others write a variable, hide the children, watch further out, or are played from outside.
  canWait: (element, { name, preset, stagger, margin }) =>
    !name &&
    preset !== 'none' &&
    typeof stagger !== 'number' &&
    !growsView(margin) &&
    !conductors.above(element),
  rest: hideUntilStarted,
};
