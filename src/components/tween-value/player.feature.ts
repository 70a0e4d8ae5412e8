// A tween that is more than played once through: paused, repeated, scrubbed, on a clock or in a sequence.
import { features } from '../../dom/feature-registry.js';
import { clamp, progressOf } from '../../physics/math.js';
import type { HostOf } from '../../runtime/host.js';
import { locate, totalDuration } from '../../values/repeats.js';
import { createPlayer, type Player } from '../../wiring/player.js';
import type { options as table } from './options.js';

type Show = (progress: number, isMirrored?: boolean, value?: number) => void;

function create(host: HostOf<typeof table>, show: Show): Player {
  const { options } = host;
  const hasValues = (): boolean => host.isGiven('values') || options.count;

  /** `range` is the numbers that come in. Only between `values` and `output` does it name the former. */
  const followsRange = (): boolean =>
    options.range.some((number) => number < 0 || number > 1) && !(hasValues() && options.output);

  function showInRange(followed: number): void {
    const [first, last] = [options.range[0], options.range.at(-1)!];
    const share = clamp(progressOf(followed, first, last));
    if (hasValues() || !options.output) return show(share);
    const eased = host.isGiven('easing') && features.easing!.parse(options.easing)(share);
    show(share, false, eased === false ? followed : first + eased * (last - first));
  }

  return createPlayer(host, {
    duration: () => totalDuration(options.duration, options),
    render(time) {
      const [ms, isMirrored] = locate(time, options.duration, options);
      show(ms && clamp(progressOf(ms, 0, options.duration)), isMirrored);
    },
    scrub: show,
    get takeNumber() {
      return followsRange() ? showInRange : undefined;
    },
  });
}

export const player = { create };

declare module '../../dom/feature-registry.js' {
  interface Features {
    player: typeof player;
  }
}
