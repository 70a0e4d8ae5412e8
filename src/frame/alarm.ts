import { LONGEST_TIMEOUT } from './countdown.js';
import type { WebAnimation } from './playhead.js';

/** Keeps a playhead's time by a timeout, so that waiting takes no frames. */
export class Alarm implements WebAnimation {
  onfinish: (() => void) | undefined;
  readonly #end: number;
  #time = 0;
  #rate = 0;
  /** When `#time` was last right. */
  #stamp = 0;
  #timeout?: ReturnType<typeof setTimeout>;

  constructor(end: number) {
    this.#end = end;
  }

  get currentTime(): number {
    return this.#time + (performance.now() - this.#stamp) * this.#rate;
  }

  set currentTime(time: number) {
    this.#set(time, this.#rate);
  }

  get playbackRate(): number {
    return this.#rate;
  }

  set playbackRate(rate: number) {
    this.#set(this.currentTime, rate);
  }

  cancel(): void {
    this.playbackRate = 0;
  }

  #set(time: number, rate: number): void {
    this.#time = time;
    this.#rate = rate;
    this.#stamp = performance.now();
    clearTimeout(this.#timeout);
    if (rate <= 0) return;
    const wait = Math.min((this.#end - time) / rate, LONGEST_TIMEOUT);
    this.#timeout = setTimeout(() => this.onfinish?.(), wait);
  }
}
