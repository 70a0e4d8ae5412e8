import { clocks } from '../../dom/tree/surroundings.js';
import { Clock, clock, retimeAll } from '../../frame/clock.js';
import { clamp } from '../../physics/math.js';
import type { Behaviour, Effect } from '../../runtime/effect.js';
import type { Host } from '../../runtime/host.js';
import { useFollow } from '../../wiring/follow.js';
import { createMapping, type Mapping } from '../../wiring/mapping.js';
import { options } from './options.js';

function create(host: Host<typeof options, never>): Behaviour {
  const { element, options } = host;
  const provided = new Clock();
  const unnamed = new Clock();
  let own = unnamed;
  let followed: (() => number | string) | undefined;
  let map: Mapping;

  function follow(): void {
    own.scale = clamp(parseFloat(`${map(followed!())}`) || 0, -1e9, 1e9);
  }

  function apply(): void {
    if (host.isOff) return;
    const { name, scale, paused } = options;
    const tied = (own = name ? clock(name) : unnamed);
    const outer = clocks.above(element) ?? (name ? undefined : clock());
    provided.parents = outer && !outer.runsOn(own) ? [own, outer] : [outer ?? own];
    host.use('clock', 0, () => clocks.provide(element, provided));
    map = createMapping(host);
    followed = useFollow(host, follow);
    // Only what the author set, and only when it changes: a script may set a named clock too.
    if (followed || host.isGiven('scale')) {
      host.use('scale', [own, scale, !followed], () => {
        tied.scale = scale;
        return () => (tied.scale = 1);
      });
    }
    if (paused) {
      host.use('paused', own, () => {
        tied.paused = true;
        return () => (tied.paused = false);
      });
    }
    if (followed) follow();
    retimeAll();
  }

  const commands = {
    isPaused: () => own.paused,
    play: () => (own.paused = false),
    pause: () => (own.paused = true),
  };
  return { apply, commands };
}

export const motionClockEffect: Effect<typeof options, never> = {
  tag: 'motion-clock',
  options,
  channels: [],
  bare: 'scale',
  create,
};
