import { features } from '../../dom/feature-registry.js';
import { clocks } from '../../dom/tree/surroundings.js';
import { Clock, clock, retimeAll } from '../../frame/clock.js';
import { clamp } from '../../physics/math.js';
import { defineEffect, type Behaviour, type Effect } from '../../runtime/effect.js';
import type { Host } from '../../runtime/host.js';
import type { Mapping } from '../../wiring/mapping.js';
import { FEATURES } from './features.js';
import { options } from './options.js';

function create(host: Host<typeof options, never>): Behaviour {
  const { element, options } = host;
  const provided = new Clock();
  const unnamed = new Clock();
  let own = unnamed;
  let followed: (() => number | string) | undefined;
  let map: Mapping | undefined;

  function follow(): void {
    const value = followed!();
    own.scale = clamp(parseFloat(`${map?.(value) ?? value}`) || 0, -1e9, 1e9);
  }

  function apply(): void {
    if (host.isOff) return;
    const { name, scale, paused } = options;
    const tied = (own = name ? clock(name) : unnamed);
    const outer = clocks.above(element) ?? (name ? undefined : clock());
    provided.parents = outer && !outer.runsOn(own) ? [own, outer] : [outer ?? own];
    host.use('clock', 0, () => clocks.provide(element, provided));
    map = features.mixing?.createMapping(host);
    followed = features.follow?.useFollow(host, follow);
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

export const motionClockEffect: Effect<typeof options, never> = /* @__PURE__ */ defineEffect({
  tag: 'motion-clock',
  options,
  features: FEATURES,
  layout: ':host{display:contents}',
  channels: [],
  bare: 'scale',
  create,
});
