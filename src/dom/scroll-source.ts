import { clamp } from '../physics/math.js';
import { ALONG, directionOf, layoutSize, layoutStart, type Axis } from './geometry.js';
import { listen, type Stop } from './subscriptions.js';

/** Our own scrolling sends this at once, a frame before the browser would report it. */
export const SCROLLED = 'springwire-scroll';

/** A phone's bars take up less than this share of its height. */
const BARS_SHARE = 0.25;

export interface Box {
  /** From the start of the scroller's content, in reading direction. */
  start: number;
  size: number;
}

/** Something to update while the scroll position is between `from` and `to`. */
export interface Span {
  from: number;
  to: number;
  update(): void;
}

/** One scroller along one axis: one listener, its cached geometry, and who depends on it. */
export class ScrollSource {
  position = 0;
  viewport = 0;
  content = 0;
  direction = 1;
  readonly stop: Stop;
  #origin = 0;
  #breadth = 0;
  #length = 0;
  /** Spans by the screenfuls they touch, so that a scroll visits only those near it. */
  #screens: Span[][] = [];

  constructor(
    readonly scroller: Element,
    readonly axis: Axis,
    onResize: () => void,
  ) {
    const target = this.isPage ? scroller.ownerDocument : scroller;
    this.stop = listen(target, `scroll ${SCROLLED}`, () => {
      if (scroller[ALONG[axis].content] !== this.content) onResize();
      this.#scrolled();
    });
  }

  get isPage(): boolean {
    return this.scroller === this.scroller.ownerDocument.scrollingElement;
  }

  /** The scrollable distance. */
  get length(): number {
    return this.#length;
  }

  get progress(): number {
    return this.#length > 0 ? clamp(this.position / this.#length) : 0;
  }

  /** Reads the scroller's geometry, and forgets the spans. */
  measure(): void {
    const { scroller, axis, isPage } = this;
    const { inner, content, border } = ALONG[axis];
    const viewport = scroller[inner];
    const isOnlyBars =
      isPage &&
      axis === 'y' &&
      scroller.clientWidth === this.#breadth &&
      Math.abs(viewport - this.viewport) < BARS_SHARE * viewport &&
      matchMedia('(pointer: coarse)').matches;
    if (!isOnlyBars) this.viewport = viewport;
    this.#breadth = scroller.clientWidth;
    this.content = scroller[content];
    this.#length = Math.max(this.content - viewport, 0);
    this.direction = directionOf((isPage && scroller.ownerDocument.body) || scroller, axis);
    this.#origin = isPage ? 0 : layoutStart(scroller, axis) + scroller[border];
    this.#screens = [];
    this.position = this.#read();
  }

  boxOf(element: Element): Box {
    const size = layoutSize(element, this.axis);
    const start = layoutStart(element, this.axis) - this.#origin;
    return { start: this.direction < 0 ? this.viewport - start - size : start, size };
  }

  add(span: Span): void {
    const last = this.#screenOf(span.to);
    for (let screen = this.#screenOf(span.from); screen <= last; screen++) {
      (this.#screens[screen] ??= []).push(span);
    }
  }

  #screenOf(position: number): number {
    return Math.floor(clamp(position, 0, this.content) / Math.max(this.viewport, 200));
  }

  #read(): number {
    return clamp(this.scroller[ALONG[this.axis].scroll] * this.direction, 0, this.#length);
  }

  #scrolled(): void {
    const previous = this.position;
    this.position = this.#read();
    if (this.position === previous) return;
    // All that it passed as well, so that a jump leaves the same picture as scrolling would.
    const low = Math.min(previous, this.position);
    const high = Math.max(previous, this.position);
    const near = this.#screens.slice(this.#screenOf(low), this.#screenOf(high) + 1).flat();
    for (const span of new Set(near)) if (span.from <= high && span.to >= low) span.update();
  }
}
