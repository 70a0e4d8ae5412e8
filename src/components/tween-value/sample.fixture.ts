import { CHILD, restart, type Sample } from '../../../test/helpers/samples.js';

export const sample: Sample = {
  attributes: 'duration="60" trigger="manual"',
  option: ['repeat-delay', '0.5s', 500],
  resting: { '--tween-value': '1' },
  stir: restart,
  placements: [`<tween-value duration="20">${CHILD}</tween-value>`],
};
