import { ownCoordinates, type Point } from '../layout/own-coordinates.js';
import { native } from '../native.js';
import { findUp, parentOf } from '../tree/nodes.js';

/**
 * What a drag moves: the element, or the content inside it. If that is left to the author, a move
 * of an ancestor may be the drag's own doing, so only scrolling counts.
 */
export type Moved = 'element' | 'content' | 'unknown';

const subtract = (from: Point, { x, y }: Point): Point => ({ x: from.x - x, y: from.y - y });

/** The spot at which a pointer holds an element, and how far the two have parted since. */
export class Grip {
  readonly #element: Element;
  readonly #moved: Moved;
  #toOwn = new DOMMatrix();
  #spot: Point;
  #scrolled?: number;

  constructor(
    element: Element,
    moved: Moved,
    /** In the viewport. */
    public pointer: Point,
  ) {
    this.#element = element;
    this.#moved = moved;
    this.#spot = pointer;
    this.measure();
    this.#spot = this.#toOwn.transformPoint(pointer);
  }

  /** In the element's own px. */
  get travel(): Point {
    return subtract(this.#toOwn.transformPoint(this.pointer), this.#spot);
  }

  /** Finds the element again, and tells whether it has been carried from under the pointer. */
  measure(): boolean {
    const before = this.travel;
    this.#toOwn = ownCoordinates(this.#element, this.#moved !== 'content')?.toOwn ?? this.#toOwn;
    const slip = subtract(before, this.travel);
    if (this.#moved === 'unknown' && !this.#hasScrolled()) {
      this.#spot = subtract(this.#spot, slip);
      return false;
    }
    return Math.hypot(slip.x, slip.y) > 0.01;
  }

  #hasScrolled(): boolean {
    const before = this.#scrolled;
    let sum = 0;
    findUp(
      parentOf(this.#element),
      (box) => void (sum += native(box).scrollLeft + native(box).scrollTop),
    );
    this.#scrolled = sum;
    return sum !== before;
  }
}
