import { CHILD, QUICK, type Sample } from '../../../test/helpers/samples.js';

export const sample: Sample = {
  attributes: `pages="3" ${QUICK}`,
  option: ['pages', '2.5', 2.5],
  stir: (element) => void element.scrollToPage(element.scrollTop ? 0 : 1),
  placements: [
    `<parallax-scene pages="2" style="height: 100px"><parallax-layer speed="0.5">${CHILD}</parallax-layer></parallax-scene>`,
  ],
};
