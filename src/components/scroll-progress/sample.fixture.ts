import { CHILD, scrollOn, type Sample } from '../../../test/helpers/samples.js';

export const sample: Sample = {
  attributes: 'page',
  option: ['axis', 'X', 'x'],
  resting: { '--scroll-progress': '0' },
  stir: scrollOn,
  hasAnswered: (element) => element.value > 0,
  placements: [
    `<scroll-progress>${CHILD}</scroll-progress>`,
    `<scroll-progress axis="x">${CHILD}</scroll-progress>`,
    `<scroll-progress page>${CHILD}</scroll-progress>`,
  ],
};
