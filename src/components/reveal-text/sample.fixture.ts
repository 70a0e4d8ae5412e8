import { until } from '../../../test/helpers/page.js';
import { CHILD, prefersLess, type Sample } from '../../../test/helpers/samples.js';

export const sample: Sample = {
  attributes: 'duration="60"',
  option: ['by', 'Lines', 'lines'],
  resting: { opacity: '1' },
  async stir(element) {
    scrollTo(0, 2000);
    if (!element.matches('[data-reduced-motion] *') && !prefersLess())
      await until(() => !element.hasAttribute('data-revealed'));
    scrollTo(0, 0);
  },
  placements: [`<reveal-text duration="20" threshold="0">${CHILD}</reveal-text>`],
};
