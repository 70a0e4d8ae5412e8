import type { Point } from '../../dom/layout/own-coordinates.js';
import { native } from '../../dom/native.js';
import type { Stop } from '../../dom/subscriptions.js';
import { observeMutations } from '../../dom/tree/own-mutations.js';
import { Item } from './item.js';
import { shifted, type Place } from './place.js';
import { alignCells, createStandIn, isStandIn, LEAVING, putAt } from './stand-in.js';

/** The stand-in of each removed child that is still leaving. */
export class Leavers {
  readonly #each = new Map<HTMLElement, { standIn: Item; unwatch: Stop }>();
  readonly #list: HTMLElement;
  readonly #onMorph: () => void;

  constructor(list: HTMLElement, onMorph: () => void) {
    this.#list = list;
    this.#onMorph = onMorph;
  }

  get standIns(): Item[] {
    return [...this.#each.values()].map(({ standIn }) => standIn);
  }

  add(leaving: { child: HTMLElement; place: Place }[]): Item[] {
    const standIns = leaving.map(({ child, place }) => {
      const standIn = new Item(createStandIn(child, place), place);
      const unwatch = observeMutations(
        standIn.element,
        { attributeFilter: [LEAVING] },
        this.#onMorph,
      );
      this.#each.set(child, { standIn, unwatch });
      return standIn;
    });
    native(this.#list).append(...standIns.map(({ element }) => element));
    for (const { element, place } of standIns) if (place.cells?.length) alignCells(element);
    return standIns;
  }

  /** Ends those whose child is back, or that a morph has made a child of. */
  review(): void {
    for (const [child, { standIn }] of this.#each) {
      if (native(child).isConnected || !isStandIn(standIn.element)) this.dismiss(child);
      // A morph removes what its markup lacks.
      else if (!native(standIn.element).parentNode) native(this.#list).append(standIn.element);
    }
  }

  shift(by: Point): void {
    if (!by.x && !by.y) return;
    for (const standIn of this.standIns)
      putAt(standIn.element, (standIn.place = shifted(standIn.place, by)));
  }

  dismiss(child: HTMLElement): void {
    const leaver = this.#each.get(child);
    if (!leaver) return;
    const { element } = leaver.standIn;
    this.#each.delete(child);
    leaver.unwatch();
    leaver.standIn.stop();
    if (isStandIn(element)) native(element).remove();
    // Put in again, so that the effects in it start, which they do not in a stand-in.
    else native(element).replaceWith(element);
  }

  clear(): void {
    for (const child of this.#each.keys()) this.dismiss(child);
  }
}
