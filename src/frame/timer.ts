import type { Clock } from './clock.js';
import { loop } from './loop.js';
import { Playhead } from './playhead.js';

/** Calls back after `ms` of a clock's time, with the ms by which the frame overshot. */
export function startTimer(ms: number, clock: Clock, onEnd: (spare: number) => void): Playhead {
  const timer: Playhead = new Playhead(() => {
    if (timer.time < ms && !loop.skipAnimations) return;
    timer.pause();
    onEnd(Math.max(timer.time - ms, 0));
  });
  timer.clock = clock;
  timer.play();
  return timer;
}

/** Timers that pause together, each with a note by which it can be picked out. */
export class Timers<Note = void> {
  #waiting?: Map<Playhead, Note>;
  #isPaused = false;

  get isEmpty(): boolean {
    return !this.#waiting?.size;
  }

  /** `lead` is the ms of the wait that have already passed. */
  start(ms: number, clock: Clock, onEnd: (spare: number) => void, note: Note, lead = 0): void {
    const waiting = (this.#waiting ??= new Map());
    const timer = startTimer(ms, clock, (spare) => {
      waiting.delete(timer);
      onEnd(spare);
    });
    timer.time = lead;
    if (this.#isPaused) timer.pause();
    waiting.set(timer, note);
  }

  setPaused(isPaused: boolean): void {
    this.#isPaused = isPaused;
    this.#waiting?.forEach((_, timer) => timer[isPaused ? 'pause' : 'play']());
  }

  moveTo(clock: Clock): void {
    this.#waiting?.forEach((_, timer) => timer.moveTo(clock));
  }

  /** Cancels those that `picks`, by default all. `onCancel` hears of each as it goes. */
  cancel(picks?: (note: Note) => boolean, onCancel?: (note: Note) => void): void {
    this.#waiting?.forEach((note, timer, waiting) => {
      if (picks && !picks(note)) return;
      waiting.delete(timer);
      timer.pause();
      onCancel?.(note);
    });
  }
}
