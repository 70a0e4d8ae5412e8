import { CHILD, QUICK, type Sample } from '../../../test/helpers/samples.js';

export const sample: Sample = {
  attributes: QUICK,
  option: ['axis', 'Both', 'both'],
  stir: (element) => element.insertAdjacentHTML('beforeend', CHILD),
  placements: [`<spring-size>${CHILD}</spring-size>`],
};
