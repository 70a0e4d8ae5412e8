import { CHILD, scrollOn, type Sample } from '../../../test/helpers/samples.js';

export const sample: Sample = {
  attributes: '',
  option: ['line', '25%', 0.25],
  resting: { '--step': '-1' },
  stir: scrollOn,
  hasAnswered: (element) => element.value >= 0,
  placements: [`<scroll-steps>${CHILD}${CHILD}</scroll-steps>`],
};
