import { CHILD, type Sample } from '../../../test/helpers/samples.js';

const SLIDE = '<div style="width: 300px; height: 50px"></div>';

export const sample: Sample = {
  attributes: 'style="width: 20px"',
  display: 'flex',
  option: ['length', '2', 2],
  resting: { '--track-progress': '0' },
  stir: () => scrollTo(0, 20),
  hasAnswered: (element) => element.value > 0,
  placements: [
    `<scroll-track>${CHILD}</scroll-track>`,
    `<scroll-track>${SLIDE}${SLIDE}</scroll-track>`,
  ],
};
