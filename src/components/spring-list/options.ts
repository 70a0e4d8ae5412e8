import { commonOptions, springOptions } from '../../options/common.js';
import { flag, timeOrFlag } from '../../options/kinds.js';
import { option } from '../../options/option.js';
import { presetKind } from '../reveal-on-view/presets.js';

export const options = {
  /** The reveal preset by which a child enters. */
  enter: option(presetKind, 'fade'),
  /** The reveal preset that is played backwards as a child leaves. */
  leave: option(presetKind, 'fade'),
  /** The time between children that enter or leave together; 80 ms when bare. */
  stagger: option(timeOrFlag(80)),
  /** Lets the first children enter too. */
  appear: option(flag, false),
  /** Lets leavers finish before the others move. */
  wait: option(flag, false),
  ...springOptions,
  ...commonOptions,
};
