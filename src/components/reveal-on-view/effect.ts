import { growsView } from '../../dom/view/intersections.js';
import type { Effect } from '../../runtime/effect.js';
import { conductors } from '../../wiring/conductor.js';
import { defaultsFor } from './defaults.js';
import { hideUntilStarted } from './item.js';
import { RevealItems } from './items.js';
import { options } from './options.js';
import { Reveal } from './reveal.js';

export const revealOnViewEffect: Effect<typeof options, 'progress'> = {
  tag: 'reveal-on-view',
  options,
  channels: ['progress'],
  bare: 'preset',
  hidesContent: true,
  create: (host) => new Reveal(new RevealItems(host)),
  defaultsAt: /* @__PURE__ */ defaultsFor('reveal-on-view', options),
  // The others write a variable, hide the children, watch further out, or are played from outside.
  canWait: (element, { name, preset, stagger, margin }) =>
    !name &&
    preset !== 'none' &&
    typeof stagger !== 'number' &&
    !growsView(margin) &&
    !conductors.above(element),
  rest: hideUntilStarted,
};
