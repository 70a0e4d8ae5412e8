import type { Playhead } from '../frame/playhead.js';
import { createProbe, type Curve } from '../physics/curve.js';
import type { Space } from './space.js';

const probe = /* @__PURE__ */ createProbe();

/** One journey of a value: a curve for each of its coordinates, and where they now stand. */
export class Path<T> {
  readonly position: number[];
  readonly velocity: number[];
  done = false;

  constructor(
    readonly space: Space<T>,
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
    probe.time = moment.time;
    return this.#sample();
  }

  /** Seeks to where a playhead has just ticked, and allocates nothing. */
  keepUp(playhead: Playhead): void {
    probe.time = playhead.ticked;
    this.#sample();
  }

  #sample(): this {
    if (probe.time < 0) probe.time = 0;
    this.done = true;
    for (let index = 0; index < this.curves.length; index++) {
      this.curves[index].sample(probe);
      this.position[index] = probe.value;
      this.velocity[index] = probe.velocity;
      this.done &&= probe.done;
    }
    return this;
  }
}
