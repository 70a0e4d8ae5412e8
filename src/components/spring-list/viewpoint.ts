import { mapBox, ownCoordinates, type Point } from '../../dom/layout/own-coordinates.js';
import { native } from '../../dom/native.js';
import { windowOf } from '../../dom/tree/nodes.js';
import type { Place } from './place.js';

/** Where a list's content was last seen on screen. */
export class Viewpoint {
  /** From the px that places are in to the viewport's. */
  #toScreen?: DOMMatrix;
  readonly #list: HTMLElement;

  constructor(list: HTMLElement) {
    this.#list = list;
  }

  /** Looks again, and gives what to add to an old place to keep it where it was on screen. */
  look(): Point {
    const list = this.#list;
    const before = this.#toScreen;
    this.#toScreen = ownCoordinates(list)
      ?.toOwn.inverse()
      .translateSelf(
        native(list).clientLeft - native(list).scrollLeft,
        native(list).clientTop - native(list).scrollTop,
      );
    const { e = 0, f = 0 } = (before && this.#toScreen?.inverse().multiplySelf(before)) ?? {};
    // Places are whole px.
    return { x: Math.abs(e) < 1 ? 0 : e, y: Math.abs(f) < 1 ? 0 : f };
  }

  shows({ left, top, width, height }: Place): boolean {
    const { innerWidth, innerHeight } = windowOf(this.#list);
    // A list with no box of its own cannot tell.
    const box = this.#toScreen && mapBox(this.#toScreen, left, top, width, height);
    return (
      width + height > 0 &&
      (!box || (box.top < innerHeight && box.bottom > 0 && box.left < innerWidth && box.right > 0))
    );
  }
}
