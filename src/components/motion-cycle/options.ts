import { commonOptions } from '../../options/common.js';
import { easing, flag, number, time } from '../../options/kinds.js';
import { needing, option } from '../../options/option.js';
import { repeats } from '../../options/rare-kinds.js';
import { springOptions } from '../../options/spring.js';
import { presetKind } from '../reveal-on-view/presets.js';
import { DEFAULT_EASING } from '../reveal-on-view/timing.js';

const { duration: _duration, easing: _easing, ...springOnly } = springOptions;

export const options = {
  /** How a child comes in: a reveal preset, or the name of your own `@keyframes`. */
  preset: option(presetKind, 'fade-up'),
  /** The time from one turn to the next. With 0, only buttons turn it. */
  interval: option(time, 2500),
  /** The number of extra rounds, or `infinite`. It ends on the last child. */
  repeat: option(repeats, Infinity),
  /** Its width goes by spring to that of the child on show. Without it, it is as large as its largest child. */
  fit: option(flag, false, { needs: ['fit'] }),
  /** Stays on the child on show. */
  paused: option(flag, false),
  /** How long a child takes to come in. */
  duration: option(time, 600),
  /** How the entrance speeds up and slows down. A spring replaces it. */
  easing: option(easing, DEFAULT_EASING),
  /** How far a child moves or blurs, in px; by default the preset's own distance. */
  distance: option(number('a number of px', () => true, { px: 1 })),
  ...needing(['springEntrance'], springOnly),
  ...commonOptions,
};
