import { cancelFrame, frame, type FrameData } from '../../frame/loop.js';
import type { HostOf } from '../../runtime/host.js';
import type { Player } from '../../wiring/player.js';
import { useTrigger } from '../../wiring/trigger.js';
import type { options } from './options.js';

/** Plays a tween from start to end when its trigger comes. Anything more takes the `player` feature. */
export class SingleRun {
  /** The ms since it began, and `Infinity` once it is over. */
  time?: number;
  /** Once it has taken over, the trigger is passed on to it. */
  player?: Player;
  readonly #host: HostOf<typeof options>;
  readonly #show: (progress: number) => void;

  constructor(host: HostOf<typeof options>, show: (progress: number) => void) {
    this.#host = host;
    this.#show = show;
  }

  apply(): void {
    const host = this.#host;
    const hasStarted = this.time !== undefined;
    if (!host.isOff) useTrigger(host, hasStarted, this.#start, this.#finish);
    if (this.time !== undefined) this.#seek(this.time);
    else this.#show(Number(host.isOff));
  }

  stop(): void {
    cancelFrame(this.#tick);
  }

  /** A click in mid-run changes nothing. */
  readonly #start = (): void =>
    this.player ? this.player.start() : this.#seek(this.time! < Infinity ? this.time! : 0);

  readonly #finish = (): void =>
    this.player ? this.player.methods.finish() : this.#seek(Infinity);

  readonly #tick = ({ delta }: FrameData): void => this.#seek(this.time! + delta);

  #seek(time: number): void {
    const host = this.#host;
    const { delay, duration } = host.options;
    const isOver = host.isOff || host.isReduced || time >= delay + duration;
    this.time = isOver ? Infinity : time;
    if (isOver) this.stop();
    else frame.update(this.#tick);
    // A run of no length has its pair of events too, and the last comes after the last value.
    if (!time) host.setMoving(true);
    this.#show(isOver ? 1 : Math.max(time - delay, 0) / (duration || 1));
    host.setMoving(!isOver);
  }
}
