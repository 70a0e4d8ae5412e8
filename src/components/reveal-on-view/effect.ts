import { features } from '../../dom/feature-registry.js';
import { defineEffect, type Effect } from '../../runtime/effect.js';
import { FEATURES } from './features.js';
import { hideUntilStarted } from './item.js';
import { options } from './options.js';
import { Reveal } from './reveal.js';

export const revealOnViewEffect: Effect<typeof options, 'progress'> = /* @__PURE__ */ defineEffect({
  tag: 'reveal-on-view',
  options,
  features: FEATURES,
  channels: ['progress'],
  bare: 'preset',
  create: (host) => new Reveal(host),
  defaultsAt: (element, given) => features.defaults?.around(element, given, revealOnViewEffect),
  hideUntilStarted,
});
