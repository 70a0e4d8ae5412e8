import { clamp } from '../../physics/math.js';
import { ALONG, type Axis } from '../layout/axes.js';
import { native, pageOf } from '../native.js';
import { listen, type Stop } from '../subscriptions.js';
import type { Rail } from './rails.js';

/** Our own scrolling sends this at once, a frame before the browser would report it. */
export const SCROLLED = 'springwire-scroll';

/** A phone's bars take up less than this share of its height. */
const BARS_SHARE = 0.25;
/** The px that it must go back from its furthest point, for that to be a turn. */
const TURN = 8;
/** A span of more screenfuls than this is not filed under each of them. */
const LONGEST_FILED = 16;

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

/** How a scroller's content lies in it, as of one measurement. */
export interface ContentLayout {
  /** −1 where it scrolls below 0. */
  direction: number;
  /** How it stands, if the browser cannot tell: a modal has locked the page, or it is a rail. */
  lock?: Rail;
  isRail?: boolean;
  /** In the scroller's px. */
  boxOf(element: Element): Box;
  /** The scroller's px in one px of an element's `translate`. */
  unitOf(element: Element): number;
}

/** One scroller along one axis: one listener, its cached geometry, and who depends on it. */
export class ScrollSource {
  position = 0;
  viewport = 0;
  content = 0;
  layout!: ContentLayout;
  /** A script has told of its scrolling, which a scroll timeline shows only in the next frame. */
  isAheadOfFrame = false;
  /** 1 if it was last scrolled forward, and −1 if back. */
  heading = -1;
  readonly stop: Stop;
  /** The furthest that it has gone on its heading. */
  #furthest?: number;
  #breadth = 0;
  #length = 0;
  /** As the browser gave it, which for a locked page is not the `content`. */
  #scrollSize = 0;
  /** Spans by the screenfuls they touch, so that a scroll visits only those near it. */
  #screens: Span[][] = [];
  #longSpans: Span[] = [];

  constructor(
    readonly scroller: Element,
    readonly axis: Axis,
    onResize: () => void,
  ) {
    const target = this.isPage ? native(scroller).ownerDocument : scroller;
    this.stop = listen(target, `scroll ${SCROLLED}`, ({ isTrusted }) => {
      this.isAheadOfFrame = !isTrusted;
      if (!this.layout.isRail && native(scroller)[ALONG[axis].content] !== this.#scrollSize)
        onResize();
      this.#scrolled();
    });
  }

  get isPage(): boolean {
    return this.scroller === pageOf(this.scroller).scrollingElement;
  }

  /** The page itself, scrolling down, and not locked by a modal. */
  get isPlainPage(): boolean {
    return this.isPage && this.axis === 'y' && this.layout.direction > 0 && !this.layout.lock;
  }

  /** The scrollable distance. */
  get length(): number {
    return this.#length;
  }

  get progress(): number {
    return this.#length > 0 ? clamp(this.position / this.#length) : 0;
  }

  /** Reads the scroller's geometry, and forgets the spans. */
  measure(layout: ContentLayout): void {
    const { scroller, axis, isPage } = this;
    const { inner, content } = ALONG[axis];
    const viewport = native(scroller)[inner];
    const isOnlyBars =
      isPage &&
      axis === 'y' &&
      native(scroller).clientWidth === this.#breadth &&
      Math.abs(viewport - this.viewport) < BARS_SHARE * viewport &&
      matchMedia('(pointer: coarse)').matches;
    if (!isOnlyBars) this.viewport = viewport;
    this.#breadth = native(scroller).clientWidth;
    this.#scrollSize = native(scroller)[content];
    this.layout = layout;
    this.content = layout.lock?.content ?? this.#scrollSize;
    this.#length = Math.max(this.content - viewport, 0);
    this.#screens = [];
    this.#longSpans = [];
    this.isAheadOfFrame = false;
    this.position = this.#read();
    this.#furthest ??= this.position;
    this.#steer();
  }

  add(span: Span): void {
    const [first, last] = [this.#screenOf(span.from), this.#screenOf(span.to)];
    if (last - first > LONGEST_FILED) this.#longSpans.push(span);
    else
      for (let screen = first; screen <= last; screen++) (this.#screens[screen] ??= []).push(span);
  }

  #screenOf(position: number): number {
    return Math.floor(clamp(position, 0, this.content) / Math.max(this.viewport, 200));
  }

  #read(): number {
    const { lock, direction } = this.layout;
    const scrolled = native(this.scroller)[ALONG[this.axis].scroll];
    return lock?.position ?? clamp(scrolled * direction, 0, this.#length);
  }

  #steer(): void {
    const gain = (this.position - this.#furthest!) * this.heading;
    if (gain <= -TURN) this.heading = -this.heading;
    if (gain > 0 || gain <= -TURN) this.#furthest = this.position;
  }

  #scrolled(): void {
    const previous = this.position;
    this.position = this.#read();
    if (this.position === previous) return;
    this.#steer();
    // All that it passed as well, so that a jump leaves the same picture as scrolling would.
    const low = Math.min(previous, this.position);
    const high = Math.max(previous, this.position);
    const near = this.#screens.slice(this.#screenOf(low), this.#screenOf(high) + 1).flat();
    for (const span of new Set([...this.#longSpans, ...near]))
      if (span.from <= high && span.to >= low) span.update();
  }
}
