import { CHILD, restart, type Sample } from '../../../test/helpers/samples.js';

export const sample: Sample = {
  attributes: 'trigger="manual"',
  option: ['time-frame', '2s', 2000],
  stir: restart,
  placements: [
    `<motion-sequence><tween-value duration="20">${CHILD}</tween-value></motion-sequence>`,
  ],
};
