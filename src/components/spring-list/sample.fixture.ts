import { CHILD, QUICK, type Sample } from '../../../test/helpers/samples.js';

export const sample: Sample = {
  attributes: QUICK,
  option: ['stagger', '40ms', 40],
  stir: (element) => element.insertAdjacentHTML('afterbegin', CHILD),
  placements: [`<spring-list>${CHILD}</spring-list>`],
};
