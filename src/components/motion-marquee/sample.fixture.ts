import { frames } from '../../../test/helpers/page.js';
import { CHILD, type Sample } from '../../../test/helpers/samples.js';

export const sample: Sample = {
  attributes: 'paused',
  display: 'flex',
  option: ['hover', 'Slow', 'slow'],
  async stir(element) {
    element.paused = false;
    await frames();
    element.paused = true;
  },
  placements: [`<motion-marquee paused>${CHILD}</motion-marquee>`],
};
