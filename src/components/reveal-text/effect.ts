import { features } from '../../dom/feature-registry.js';
import { defineEffect, type Effect } from '../../runtime/effect.js';
import { hideUntilStarted } from '../reveal-on-view/item.js';
import { Reveal } from '../reveal-on-view/reveal.js';
import { FEATURES } from './features.js';
import { options } from './options.js';
import { TextPieces, type TextHost } from './pieces.js';

function create(host: TextHost): Reveal {
  const reveal = new Reveal(host);
  reveal.pieces = new TextPieces(host, reveal);
  return reveal;
}

export const revealTextEffect: Effect<typeof options, 'progress'> = /* @__PURE__ */ defineEffect({
  tag: 'reveal-text',
  options,
  features: FEATURES,
  channels: ['progress'],
  bare: 'by',
  hideUntilStarted,
  create,
  defaultsAt: (element, given) => features.defaults?.around(element, given, revealTextEffect),
});
