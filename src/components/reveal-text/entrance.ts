import { native } from '../../dom/native.js';
import { progressOf, clamp } from '../../physics/math.js';
import type { Entrance, EntranceClass } from '../reveal-on-view/entrance.js';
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
export interface TextEntrance extends Entrance {
  text: Splittable;
  /** Keeps the pieces at their start. */
  hold(): void;
  /** The text has been split anew. It goes on from the same moment. */
  takeNewPieces(): void;
  /** The ms since it began. */
  readonly elapsed: number;
  /** Gives each piece of text, with the share of its own entrance that has passed. */
  forEachPiece(visit: (piece: HTMLElement, share: number) => void): void;
}

type TextEntranceClass = new (...inputs: ConstructorParameters<EntranceClass>) => TextEntrance;

const classes = new Map<EntranceClass, TextEntranceClass>();

/** A kind of entrance, plain or driven, that moves the pieces of a text and not its element. */
export function inPieces(Kind: EntranceClass): TextEntranceClass {
  if (!classes.has(Kind)) classes.set(Kind, extend(Kind));
  return classes.get(Kind)!;
}

function extend(Kind: EntranceClass): TextEntranceClass {
  return class extends Kind implements TextEntrance {
    declare text: Splittable;
    #pieces: Piece[] = [];
    #animations: Animation[] = [];
    #step = 0;
    #delay = 0;

    override get duration(): number {
      return this.#delay + this.#step * (countOf(this.#pieces) - 1) + this.timing.duration;
    }

    override get progress(): number {
      return clamp(progressOf(this.elapsed, this.#delay, this.duration));
    }

    get elapsed(): number {
      return (this.#animations[0]?.currentTime as number) ?? 0;
    }

    override play(delay: number): void {
      this.#delay = delay;
      this.#takePieces();
      super.play(0);
    }

    override cancel(): void {
      super.cancel();
      this.#cancelAnimations();
    }

    hold(): void {
      for (const animation of this.build()) animation.pause();
    }

    takeNewPieces(): void {
      const time = this.elapsed;
      this.forgetAnimations();
      if (this.rebuild) return this.rebuild();
      this.#cancelAnimations();
      this.start();
      for (const animation of this.#animations) animation.currentTime = time;
    }

    forEachPiece(visit: (piece: HTMLElement, share: number) => void): void {
      const { elapsed, timing } = this;
      for (const { element, index } of this.#pieces) {
        if (!native(element).hasAttribute('data-piece')) continue;
        const start = this.#delay + index * this.#step;
        const share =
          elapsed > start ? clamp(progressOf(elapsed, start, start + timing.duration)) : 0;
        visit(element as HTMLElement, share);
      }
    }

    protected override build(): Animation[] {
      this.#takePieces();
      // The last piece ends last, so it comes first, to keep the time.
      const moves = [...this.#pieces]
        .reverse()
        .flatMap(({ element, index }) =>
          this.animate(element, { delay: this.#delay + index * this.#step, fill: 'both' }),
        );
      // With `preset="none"` nothing moves, and an empty animation keeps it.
      if (!moves.length) moves.push(native(this.element).animate(null, this.duration));
      return (this.#animations = moves);
    }

    #cancelAnimations(): void {
      for (const animation of this.#animations) animation.cancel();
    }

    #takePieces(): void {
      this.#pieces = this.text.pieces();
      this.#step = this.text.stepFor(countOf(this.#pieces));
    }
  };
}
