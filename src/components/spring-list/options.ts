import { commonOptions } from '../../options/common.js';
import { flag, timeOrFlag } from '../../options/kinds.js';
import { option } from '../../options/option.js';
import { springOptions } from '../../options/spring.js';
import { presetKind } from '../reveal-on-view/presets.js';

export const options = {
  /** The reveal preset by which a child enters. */
  enter: option(presetKind, 'fade'),
  /** The reveal preset that is played backwards as a child leaves. */
  leave: option(presetKind, 'fade'),
  /** The time between children that enter or leave together. With no value, 80 ms. */
  stagger: option(timeOrFlag(80)),
  /** Also plays the entrance for the children that are there at first. */
  appear: option(flag, false),
  /** Waits until removed children have faded before the others move. */
  wait: option(flag, false),
  ...springOptions,
  ...commonOptions,
};
