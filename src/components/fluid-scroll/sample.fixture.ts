import { CHILD, QUICK, type Sample } from '../../../test/helpers/samples.js';

export const sample: Sample = {
  attributes: `axis="y" style="height: 40px" ${QUICK}`,
  option: ['rate', 'Fast', 'fast'],
  resting: { '--overscroll': '0px' },
  stir: (element) => void element.scrollToPage(element.scrollTop ? 0 : 1),
  placements: [`<fluid-scroll>${CHILD}</fluid-scroll>`],
};
