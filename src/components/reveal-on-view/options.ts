import { atOption } from '../../options/at.js';
import { commonOptions, targetOption } from '../../options/common.js';
import { easing, flag, fraction, number, time, timeOrFlag } from '../../options/kinds.js';
import { needing, option } from '../../options/option.js';
import { scrubOffset, customProperty, margin } from '../../options/rare-kinds.js';
import { springOptions } from '../../options/spring.js';
import { presetKind } from './presets.js';
import { DEFAULT_EASING } from './timing.js';

const { duration: _duration, easing: _easing, ...springOnly } = springOptions;

export const options = {
  /** Which entrance: a preset, or the name of your own `@keyframes`. */
  preset: option(presetKind, 'fade-up'),
  /** How long the entrance takes. */
  duration: option(time, 600),
  /** How long to wait once it is in view. */
  delay: option(time, 0),
  /** How the entrance speeds up and slows down. A spring replaces it. */
  easing: option(easing, DEFAULT_EASING),
  /** How far it moves or blurs, in px; by default the preset's own distance. */
  distance: option(number('a number of px', () => true, { px: 1 })),
  /** Plays only the first time. Without it, it plays each time the content comes back into view. */
  once: option(flag, false),
  /** Plays the entrance backwards as the content leaves. */
  exit: option(flag, false, { needs: ['driver'] }),
  /** Brings the children in one by one, this far apart. With no value, 80 ms. */
  stagger: option(timeOrFlag(80), undefined, { needs: ['stagger'] }),
  /** How much of it must be on screen before it starts. */
  threshold: option(fraction, 0.15),
  /** Moves the edges of the screen, written like a CSS margin. `0 0 -100px` starts it 100px later. */
  margin: option(margin, '0px', { needs: ['geometry'] }),
  /** A variable of your own that runs from 0 to 1 during the entrance. */
  name: option(customProperty, undefined, { needs: ['driver'] }),
  /** Lets scrolling play it, forward and back. */
  scrub: option(flag, false, { needs: ['driver', 'scrub'] }),
  /** Where `scrub` starts and ends, written as on `<scroll-progress>`. */
  offset: option(scrubOffset, 'start 95%, start 60%'),
  ...needing(['springEntrance'], springOnly),
  ...atOption,
  ...targetOption,
  ...commonOptions,
};
