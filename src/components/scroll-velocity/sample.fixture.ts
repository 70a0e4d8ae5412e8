import { CHILD, scrollOn, type Sample } from '../../../test/helpers/samples.js';

export const sample: Sample = {
  attributes: 'friction="0.4"',
  option: ['max-velocity', '50', 50],
  resting: { '--scroll-velocity': '0', '--scroll-velocity-raw': '0' },
  stir: scrollOn,
  placements: [`<scroll-velocity friction="0.1" attraction="0.1">${CHILD}</scroll-velocity>`],
};
