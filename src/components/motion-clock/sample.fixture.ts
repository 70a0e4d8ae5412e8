import { CHILD, type Sample } from '../../../test/helpers/samples.js';

export const sample: Sample = {
  attributes: 'scale="2"',
  display: 'contents',
  option: ['scale', '50%', 0.5],
  stir: () => {},
  hasAnswered: () => true,
  placements: [
    `<motion-clock scale="2"><tween-value duration="20">${CHILD}</tween-value></motion-clock>`,
  ],
};
