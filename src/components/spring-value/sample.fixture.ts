import { CHILD, QUICK, type Sample } from '../../../test/helpers/samples.js';

export const sample: Sample = {
  attributes: `to="1" ${QUICK}`,
  option: ['initial-velocity', '5', 5],
  resting: { '--spring-value': '1' },
  stir: (element) => (element.to += 1),
  placements: [`<spring-value to="3">${CHILD}</spring-value>`],
};
