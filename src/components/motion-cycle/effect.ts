import { defineEffect, type Effect } from '../../runtime/effect.js';
import { Cycle } from './cycle.js';
import { FEATURES } from './features.js';
import { TAG_LAYOUT } from './layout.js';
import { options } from './options.js';

export const motionCycleEffect: Effect<typeof options, 'page'> = /* @__PURE__ */ defineEffect({
  tag: 'motion-cycle',
  options,
  features: FEATURES,
  layout: TAG_LAYOUT,
  channels: ['page'],
  bare: 'preset',
  create: (host) => new Cycle(host),
});
