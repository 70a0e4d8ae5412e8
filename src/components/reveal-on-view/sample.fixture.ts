import { until } from '../../../test/helpers/page.js';
import { CHILD, prefersLess, type Sample } from '../../../test/helpers/samples.js';

export const sample: Sample = {
  attributes: 'duration="60" name="--shown"',
  option: ['threshold', '50%', 0.5],
  resting: { '--shown': '1', opacity: '1', translate: 'none' },
  plain: { attributes: 'duration="60"', resting: { opacity: '1', translate: 'none' } },
  async stir(element) {
    scrollTo(0, 2000);
    if (!element.matches('[data-reduced-motion] *') && !prefersLess())
      await until(() => !element.hasAttribute('data-revealed'));
    scrollTo(0, 0);
  },
  placements: [`<reveal-on-view duration="20" threshold="0">${CHILD}</reveal-on-view>`],
};
