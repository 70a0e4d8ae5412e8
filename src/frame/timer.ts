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
