import type { Box } from '../../dom/scroll/source.js';
import type { Ramp } from '../../dom/scroll/timeline-shift.js';
import { clamp, progressOf } from '../../physics/math.js';

export interface Stage {
  viewport: number;
  /** The length of the scroller's content. */
  content: number;
}

export interface Layer extends Box {
  speed: number;
  max?: number;
  cover: boolean;
  still: boolean;
  /** In a scene, the page on which it sits. */
  page?: number;
}

/** Content may stick out of its layer, and scrolling may run a frame ahead of us. */
const MARGIN = 120;

/** How a layer moves as its scroller does. */
export class ScrollRange {
  /** The scroll positions between which it can be seen. */
  readonly from: number;
  readonly to: number;
  /** How far it may move toward the start. */
  readonly travel: number;
  readonly #high: number;
  readonly #speed: number;
  readonly #rest: number;
  readonly #enters: number;
  readonly #leaves: number;

  constructor({ viewport, content }: Stage, layer: Layer) {
    const { start, size, speed, page, cover, still } = layer;
    const length = Math.max(content - viewport, 0);
    const centred = start < viewport ? 0 : clamp(start + (size - viewport) / 2, 0, length);
    const rest = (this.#rest = page === undefined ? centred : page * viewport);
    const enters = (this.#enters = start - viewport);
    const leaves = (this.#leaves = start + size);
    let max = layer.max ?? (page === undefined ? viewport + size : Infinity);
    this.from = enters - MARGIN;
    this.to = leaves + MARGIN;

    if (cover) {
      const farthest = Math.max(rest - Math.max(enters, 0), Math.min(leaves, length) - rest, 0);
      max = Math.min(max, Math.abs(speed) * farthest);
    } else if (speed) {
      // It changes until it reaches its cap, and matters until it has left the screen.
      const capped = max / Math.abs(speed);
      const drift = Math.max(1 + speed, 1e-9);
      this.from = Math.min(this.from, rest + Math.max((this.from - rest) / drift, -capped));
      this.to = Math.max(this.to, rest + Math.min((this.to - rest) / drift, capped));
    }

    this.#speed = speed;
    this.travel = max;
    // Any further, and it would lengthen its scroller.
    this.#high = cover || still ? max : clamp(content - leaves, 0, max);
  }

  limit(offset: number): number {
    return clamp(offset, -this.travel, this.#high) + 0;
  }

  offsetAt(scroll: number): number {
    return this.limit(-this.#speed * (scroll - this.#rest));
  }

  /** The part of a scroller of this length over which the offset changes, and its ends. */
  rampWithin(length: number): Ramp | undefined {
    const capped = [-this.travel, this.#high].map((offset) => this.#rest - offset / this.#speed);
    const from = Math.max(this.from, Math.min(...capped), 0);
    const to = Math.min(this.to, Math.max(...capped), length);
    if (!this.#speed || !(to - from >= 1)) return;
    return { from: [from, this.offsetAt(from)], to: [to, this.offsetAt(to)] };
  }

  progressAt(scroll: number): number {
    return clamp(progressOf(scroll, this.#enters, this.#leaves));
  }
}
