import { checkNumber } from '../checks/numbers.js';
import { loop } from '../frame/loop.js';
import { Playhead } from '../frame/playhead.js';
import { clamp } from '../physics/math.js';

/** Something that can be drawn at any moment. */
export interface Timeline {
  readonly duration: number;
  /** At `Infinity` it shows its end, which for an endless one is the end of a run. */
  render(time: number): void;
  onPlay?(): void;
  onEnd?(): void;
  /** Puts back what was there before. */
  restore?(): void;
}

/** The controls of a running animation. Awaiting them waits for its end, however it comes. */
export interface Controls extends PromiseLike<void> {
  /** In ms. */
  time: number;
  /** Below 0 it plays backwards. */
  speed: number;
  /** In ms, with delays and repeats. */
  readonly duration: number;
  readonly finished: Promise<void>;
  /** Resumes, or restarts after the end. */
  play(): void;
  pause(): void;
  /** Ends where it is. */
  stop(): void;
  /** Jumps to the end. */
  complete(): void;
  /** Ends, and restores what was there before. */
  cancel(): void;
}

export class Playback implements Controls {
  readonly playhead = new Playhead(() => this.#tick());
  finished = Promise.resolve();
  /** Set from the start of a run to its end. */
  #settle?: () => void;
  readonly #timeline: Timeline;

  constructor(timeline: Timeline) {
    this.#timeline = timeline;
  }

  get isRunning(): boolean {
    return !!this.#settle;
  }

  get duration(): number {
    return this.#timeline.duration;
  }

  get time(): number {
    const { time } = this.playhead;
    return this.duration === Infinity ? time : clamp(time, 0, this.duration);
  }

  set time(time: number) {
    this.playhead.time = clamp(checkNumber('time', time), 0, this.duration);
    this.render();
  }

  get speed(): number {
    return this.playhead.speed;
  }

  set speed(speed: number) {
    this.playhead.speed = checkNumber('speed', speed);
    this.playhead.retime();
  }

  then: Controls['then'] = (onEnd, onError) => this.finished.then(onEnd, onError);

  render(): void {
    this.#timeline.render(this.playhead.time >= this.duration ? Infinity : this.time);
  }

  play(): void {
    const { playhead, duration } = this;
    const isNewRun = !this.#settle;
    playhead.endless = duration === Infinity;
    if (isNewRun) {
      if (this.#isAtEnd()) playhead.time = this.speed < 0 ? duration : 0;
      this.finished = new Promise((resolve) => (this.#settle = resolve));
    }
    playhead.play();
    if (isNewRun) this.#timeline.onPlay?.();
    if (loop.skipAnimations || !duration) this.complete();
  }

  pause(): void {
    this.playhead.pause();
  }

  stop(): void {
    if (this.#settle) this.#end(() => this.render());
  }

  complete(): void {
    this.#end(() => {
      if (this.duration < Infinity) this.playhead.time = this.speed < 0 ? 0 : this.duration;
      this.#timeline.render(this.speed < 0 ? 0 : Infinity);
    });
  }

  cancel(): void {
    this.#end(() => {
      this.playhead.time = 0;
      this.#timeline.restore?.();
    });
  }

  #isAtEnd(): boolean {
    const { time } = this.playhead;
    return this.duration < Infinity && (this.speed < 0 ? time <= 0 : time >= this.duration);
  }

  #tick(): void {
    if (this.#isAtEnd() || loop.skipAnimations) this.complete();
    else this.render();
  }

  #end(draw: () => void): void {
    const settle = this.#settle;
    this.#settle = undefined;
    this.playhead.release();
    settle?.();
    draw();
    if (settle) this.#timeline.onEnd?.();
  }
}
