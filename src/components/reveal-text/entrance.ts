import { features } from '../../dom/feature-registry.js';
import { native } from '../../dom/native.js';
import { round, progressOf, clamp } from '../../physics/math.js';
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
  /** Gives each piece its own progress, as a custom property. */
  writeOnPieces(name: string): void;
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
      return clamp(progressOf(this.#time, this.#delay, this.duration));
    }

    get #time(): number {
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
      const time = this.#time;
      this.forgetAnimations();
      if (this.rebuild) return this.rebuild();
      this.#cancelAnimations();
      this.start();
      for (const animation of this.#animations) animation.currentTime = time;
    }

    writeOnPieces(name: string): void {
      const ease = features.driver!.easeOf(this.timing);
      const { duration } = this.timing;
      const time = this.#time;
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
