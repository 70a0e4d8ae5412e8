import { type Sample } from '../../../test/helpers/samples.js';

export const sample: Sample = {
  attributes: 'lerp="0.9"',
  display: 'contents',
  option: ['wheel-multiplier', '2', 2],
  stir: (element) => element.lenis?.scrollTo(scrollY + 20),
  // It acts on the page, and shows nothing of its own.
  placements: [],
};
