import { features } from '../../dom/feature-registry.js';
import type { Values } from '../../options/option.js';
import { type Needs, defineEffect, type Effect } from '../../runtime/effect.js';
import { hideUntilStarted } from '../reveal-on-view/item.js';
import { Reveal } from '../reveal-on-view/reveal.js';
import { FEATURES } from './features.js';
import { options } from './options.js';
import { TextPieces, type TextHost } from './pieces.js';

class TextReveal extends Reveal {
  constructor(host: TextHost) {
    super(host);
    this.pieces = new TextPieces(host, this);
  }

  override needs(): Needs {
    const scrambles = this.host.options.preset === 'scramble';
    return [...super.needs(), ...(scrambles ? (['driver', 'keyframes', 'scramble'] as const) : [])];
  }
}

function defaultsAt(element: Element, given: Values<typeof options>): object {
  const around = features.defaults?.around(element, given, revealTextEffect);
  const { preset } = { ...around, ...given };
  return { ...(preset === 'scramble' && { by: 'letters' }), ...around };
}

export const revealTextEffect: Effect<typeof options, 'progress'> = /* @__PURE__ */ defineEffect({
  tag: 'reveal-text',
  options,
  features: FEATURES,
  channels: ['progress'],
  bare: 'by',
  hideUntilStarted,
  create: (host) => new TextReveal(host),
  defaultsAt,
});
