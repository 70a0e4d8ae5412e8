import { CHILD, drag, QUICK, type Sample } from '../../../test/helpers/samples.js';

export const sample: Sample = {
  attributes: `snap="0" time-constant="20" ${QUICK}`,
  option: ['step', '10', 10],
  resting: { '--drag-x': '0px', '--drag-y': '0px' },
  stir: drag,
  placements: [`<drag-inertia x="20">${CHILD}</drag-inertia>`],
};
