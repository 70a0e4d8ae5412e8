import { Alarm } from '../frame/alarm.js';
import type { Countdown } from '../frame/countdown.js';
import { Playhead } from '../frame/playhead.js';
import { clockOf } from './clock-of.js';
import type { HostOf } from './host.js';

/** A wait in the time of an effect's clock. */
export function clockCountdown(host: HostOf, ms: number, onEnd: () => void): Countdown {
  const playhead: Playhead = new Playhead(() => playhead.time >= ms && onEnd());
  playhead.handTo([new Alarm(ms)]);
  return {
    run(isRunning) {
      playhead.moveTo(clockOf(host));
      if (isRunning) playhead.play();
      else playhead.pause();
    },
    cancel: () => playhead.release(),
  };
}
