import { trace } from '../../dom/styles/compositor.js';
import type { Clock } from '../../frame/clock.js';
import { spaceOf } from '../../mixing/space.js';
import type { CurveMaker } from '../../physics/curve.js';
import { round } from '../../physics/math.js';
import { Mover } from '../../values/mover.js';
import type { DrivenEntrance } from '../reveal-on-view/driven-entrance.js';
import type { Place } from './place.js';

/** One child of a list: its place, and its way there. */
export class Item {
  entrance?: DrivenEntrance;
  /** It moves through the list's own coordinates, so a new place keeps its velocity. */
  glider?: Mover<number[]>;
  #adds = false;

  constructor(
    readonly element: HTMLElement,
    public place: Place,
  ) {}

  get isMoving(): boolean {
    return !!(this.entrance ?? this.glider?.path);
  }

  /** Where it is drawn now. */
  get seenAt(): Place {
    if (!this.glider?.path) return this.place;
    const { value, end } = this.glider;
    return {
      ...this.place,
      left: this.place.left + value[0] - end[0],
      top: this.place.top + value[1] - end[1],
    };
  }

  /** Reads what a glide to `place` needs, and gives the function that starts it. */
  prepareGlide(
    place: Place,
    onEnd: () => void,
  ): (makeCurve: CurveMaker, clock: Clock, delay: number) => void {
    // Adding keeps a `translate` that is already there, but cannot run on the compositor.
    if (!this.glider?.path) this.#adds = getComputedStyle(this.element).translate !== 'none';
    const shift = [place.left - this.place.left, place.top - this.place.top];
    return (makeCurve, clock, delay) => {
      const glider = (this.glider ??= new Mover([0, 0], spaceOf, { onMove() {}, onArrive: onEnd }));
      const goal = glider.end.map((coordinate, index) => coordinate + shift[index]);
      glider.playhead.moveTo(clock);
      if (!glider.go(goal, makeCurve)) return;
      const path = glider.path!;
      const valueAt = (time: number): string =>
        path
          .seek({ time })
          .position.map((coordinate, index) => `${round(coordinate - goal[index], 2)}px`)
          .join(' ');
      const duration = Math.min(path.duration, 60_000);
      glider.playhead.handTo([
        trace(
          this.element,
          'translate',
          { duration, valueAt, curves: path.curves },
          this.#adds ? 'add' : 'replace',
        ),
      ]);
      if (delay) glider.playhead.time = -delay;
    };
  }

  endGlide(): void {
    this.glider?.jump([0, 0]);
  }

  stop(): void {
    this.endGlide();
    this.entrance?.cancel();
    this.entrance = undefined;
  }
}
