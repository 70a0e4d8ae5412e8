import { native } from '../../dom/native.js';
import { clamp, progressOf, round } from '../../physics/math.js';
import type { HostOf } from '../../runtime/host.js';
import { DrivenEntrance } from '../reveal-on-view/driven-entrance.js';
import type { Staging } from '../reveal-on-view/entrance.js';
import { countOf } from './fragments.js';
import type { Piece } from './split.js';

/** The text that an entrance plays. */
export interface Splittable {
  /** Splits it, unless it is split. */
  pieces(): Piece[];
  /** The ms from one piece to the next, for this many. */
  stepFor(count: number): number;
}

/** The way in of all the pieces of a text, one after another. */
export class TextEntrance extends DrivenEntrance {
  readonly #text: Splittable;
  #pieces: Piece[] = [];
  #step = 0;
  #delay = 0;

  constructor(host: HostOf, staging: Staging, text: Splittable) {
    super(host, host.element, staging);
    this.#text = text;
  }

  override get duration(): number {
    return this.#delay + this.#step * (countOf(this.#pieces) - 1) + this.timing.duration;
  }

  override get progress(): number {
    return clamp(progressOf(this.playhead.time, this.#delay, this.duration));
  }

  override play(delay: number): void {
    this.#delay = delay;
    this.#takePieces();
    super.play(0);
  }

  /** Keeps the pieces at their start. */
  hold(): void {
    this.playhead.handTo(this.build());
  }

  /** The text has been split anew. It goes on from the same moment. */
  override rebuild(): void {
    super.rebuild();
  }

  /** Gives each piece its own progress, as a custom property. */
  writeOnPieces(name: string): void {
    const { ease } = this;
    const { duration } = this.timing;
    const { time } = this.playhead;
    for (const { element, index } of this.#pieces) {
      if (!native(element).hasAttribute('data-piece')) continue;
      const start = this.#delay + index * this.#step;
      const progress = time > start ? ease(clamp(progressOf(time, start, start + duration))) : 0;
      native(element as HTMLElement).style.setProperty(name, `${round(progress)}`);
    }
  }

  protected override build(): Animation[] {
    this.#takePieces();
    // The last piece ends last, so it comes first, to keep the time.
    return [...this.#pieces]
      .reverse()
      .flatMap(({ element, index }) =>
        this.animate(element, { delay: this.#delay + index * this.#step, fill: 'both' }),
      );
  }

  #takePieces(): void {
    this.#pieces = this.#text.pieces();
    this.#step = this.#text.stepFor(countOf(this.#pieces));
  }
}
