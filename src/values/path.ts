import type { Playhead } from '../frame/playhead.js';
import type { Coordinates } from '../mixing/coordinates.js';
import { createSample, type Curve } from '../physics/curve.js';

/** A curve that is done stays done, so one look this many ms ahead answers for many frames. */
const LOOK_AHEAD = 250;

const point = /* @__PURE__ */ createSample();

/** One motion of a value: a curve for each of its coordinates, and where they were last sought. */
export class Path<T> {
  readonly position: number[];
  readonly velocity: number[];
  done = false;
  /** It is known to be under way until then. */
  runsUntil = 0;
  #sought = NaN;

  constructor(
    readonly space: Coordinates<T>,
    readonly curves: Curve[],
  ) {
    // Filled with doubles from the start, so that the engine never boxes an entry.
    this.position = curves.map(() => NaN);
    this.velocity = curves.map(() => NaN);
    this.seek({ time: 0 });
  }

  get duration(): number {
    return this.curves.reduce((longest, curve) => Math.max(longest, curve.duration), 0);
  }

  get value(): T {
    return this.space.decode(this.position);
  }

  seek(moment: { readonly time: number }): this {
    point.time = Math.max(moment.time, 0);
    return this.#sample();
  }

  /** Whether it has ended where a playhead has just ticked. It allocates nothing until it has. */
  isOver(playhead: Playhead): boolean {
    if (playhead.ticked < this.runsUntil) return false;
    point.time = playhead.ticked + LOOK_AHEAD;
    this.runsUntil = this.#sample().done ? this.duration : this.#sought;
    return playhead.ticked >= this.runsUntil;
  }

  #sample(): this {
    if (point.time === this.#sought) return this;
    this.#sought = point.time;
    this.done = true;
    for (let index = 0; index < this.curves.length; index++) {
      this.curves[index].sample(point);
      this.position[index] = point.value;
      this.velocity[index] = point.velocity;
      this.done &&= point.done;
    }
    return this;
  }
}
