import { loop } from '../frame/loop.js';
import { Playhead } from '../frame/playhead.js';
import { warnUnlike, type Coordinates } from '../mixing/coordinates.js';
import type { CurveMaker } from '../physics/curve.js';
import { Path } from './path.js';
import { isSame } from './signal.js';

export interface MoverEvents {
  onMove(): void;
  /** `spare` is the ms by which the frame overshot the end. */
  onArrive(spare: number): void;
}

/**
 * The engine: a value that travels along curves on a playhead, and can be sent on at any moment.
 * A frame only moves its time. Where that puts it is worked out when someone asks.
 */
export class Mover<T> {
  readonly playhead = new Playhead(() => this.#tick());
  /** The motion under way. */
  path?: Path<T>;
  /** Where it rests, or where its motion ends. */
  end: T;
  #isPaused = false;
  #hasFailed = false;
  readonly #spaceOf: (sample: T) => Coordinates<T>;
  readonly #events: MoverEvents;

  constructor(value: T, spaceOf: (sample: T) => Coordinates<T>, events: MoverEvents) {
    this.#spaceOf = spaceOf;
    this.end = value;
    this.#events = events;
  }

  get value(): T {
    return this.#current() ? this.path!.value : this.end;
  }

  /** For each coordinate, in units per second. */
  get velocity(): readonly number[] {
    return this.#current()?.velocity ?? [];
  }

  get paused(): boolean {
    return this.#isPaused;
  }

  set paused(isPaused: boolean) {
    this.#isPaused = isPaused;
    if (this.path && !isPaused) this.playhead.play();
    else this.playhead.pause();
  }

  /** Before a `go` that was due `lead` ms ago, within this frame: returns to where it was then. */
  rewind(lead: number): void {
    const { path, playhead } = this;
    if (!path || !playhead.catchUp()) return;
    playhead.time = Math.max(playhead.time - lead, 0);
    // Played again, it goes to the end of the pass, and so is drawn in this frame.
    playhead.pause();
  }

  /** Reports no move for as long as it is sure not to arrive, or until its playhead is retimed. */
  hush(): void {
    if (this.path) this.playhead.quietUntil = this.path.runsUntil;
  }

  /** Ends any motion, and rests on `value`. */
  jump(value: T): void {
    const isChange = !isSame(value, this.value);
    this.path = undefined;
    this.end = value;
    this.playhead.release();
    if (isChange) this.#events.onMove();
  }

  /**
   * Sets off from where it is, at the speed it has, for `goal` or wherever the curves end.
   * Tells whether there is a way to go; if not, it is already resting at the end.
   */
  go(goal: T | undefined, makeCurve: CurveMaker, velocity?: number | readonly number[]): boolean {
    const { value } = this;
    const space = this.path?.space ?? this.#spaceOf(value);
    const ends = space.encode(goal ?? this.end);
    if (!ends) {
      warnUnlike(value, goal);
      this.jump(goal!);
      return false;
    }
    const starts = this.#current()?.position ?? space.encode(value)!;
    const speeds = velocity ?? this.velocity;
    const curves = ends.map((end, index) =>
      makeCurve(
        starts[index] ?? 0,
        end,
        typeof speeds === 'number' ? speeds : (speeds[index] ?? 0),
      ),
    );
    const path = new Path(space, curves);
    const end = goal ?? space.decode(curves.map((curve) => curve.at(Infinity).value));
    if (path.done || loop.skipAnimations) {
      this.jump(end);
      return false;
    }
    if (this.playhead.animations) this.playhead.handTo();
    this.path = path;
    this.#hasFailed = false;
    this.end = end;
    this.playhead.time = 0;
    if (!this.#isPaused) this.playhead.play();
    return true;
  }

  #current(): Path<T> | undefined {
    try {
      if (!this.#hasFailed) return this.path?.seek(this.playhead);
    } catch (error) {
      this.#fail(error);
    }
  }

  /** A failing easing ends the motion, so that nothing waits on it for ever. */
  #fail(error: unknown): void {
    console.error(error);
    this.#hasFailed = true;
    this.playhead.retime();
  }

  #tick(): void {
    const { path, playhead } = this;
    if (!path) return;
    let isUnderWay = false;
    try {
      isUnderWay = !this.#hasFailed && !loop.skipAnimations && !path.isOver(playhead);
    } catch (error) {
      this.#fail(error);
    }
    if (isUnderWay) return this.#events.onMove();
    const spare = Math.max(playhead.time - path.duration, 0);
    this.path = undefined;
    playhead.release();
    this.#events.onMove();
    // A listener may have sent it on already.
    if (!this.path) this.#events.onArrive(spare);
  }
}
