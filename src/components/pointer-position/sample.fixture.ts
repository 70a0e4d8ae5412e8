import { centerOf, mouse } from '../../../test/helpers/input.js';
import { CHILD, QUICK, toAndFro, type Sample } from '../../../test/helpers/samples.js';

export const sample: Sample = {
  attributes: QUICK,
  option: ['margin', '12px', 12],
  resting: { '--pointer-x': '0', '--pointer-hover': '0' },
  stir: (element) => mouse.move(toAndFro(), centerOf(element).y),
  placements: [`<pointer-position>${CHILD}</pointer-position>`],
};
