import { flag, keyword, time } from '../../options/kinds.js';
import { option } from '../../options/option.js';
import { scrubOffset } from '../../options/rare-kinds.js';
import { options as revealOptions } from '../reveal-on-view/options.js';
import { presetKind } from '../reveal-on-view/presets.js';

const {
  preset: _preset,
  stagger: _stagger,
  exit: _exit,
  name: _name,
  target: _target,
  scrub: _scrub,
  offset: _offset,
  ...shared
} = revealOptions;

export const options = {
  /** The pieces in which the text comes. */
  by: option(keyword(['words', 'lines', 'letters']), 'words'),
  /** The entrance of each piece: any reveal preset, `type`, `dim` or `scramble`. */
  preset: option({ ...presetKind, accepts: `type, dim, scramble, ${presetKind.accepts}` }, 'rise'),
  /** The time from one piece to the next: by default 40 ms, 90 for lines and 20 for letters. */
  stagger: option(time),
  /** Lets scrolling play it, forward and back. */
  scrub: option(flag, false, { needs: ['driver', 'scrub', 'scrollGeometry'] }),
  /** Where `scrub` starts and ends, written as on `<scroll-progress>`. */
  offset: option(scrubOffset, 'start 85%, end 50%'),
  ...shared,
};
