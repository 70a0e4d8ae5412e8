// A tween that is more than played once through: paused, repeated, scrubbed, on a clock or in a sequence.
import { clamp, progressOf } from '../../physics/math.js';
import type { HostOf } from '../../runtime/host.js';
import { locate, totalDuration } from '../../values/repeats.js';
import { createPlayer, type Player } from '../../wiring/player.js';
import type { options as table } from './options.js';

type Show = (progress: number, isMirrored?: boolean) => void;

function create(host: HostOf<typeof table>, show: Show): Player {
  const { options } = host;
  return createPlayer(host, {
    duration: () => totalDuration(options.duration, options),
    render(time) {
      const [ms, isMirrored] = locate(time, options.duration, options);
      show(ms && clamp(progressOf(ms, 0, options.duration)), isMirrored);
    },
    scrub: show,
  });
}

export const player = { create };

declare module '../../dom/feature-registry.js' {
  interface Features {
    player: typeof player;
  }
}
