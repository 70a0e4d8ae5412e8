import { flush } from '../../../test/helpers/core.js';
import { press } from '../../../test/helpers/commands.js';
import { CHILD, type Sample } from '../../../test/helpers/samples.js';

export const sample: Sample = {
  // An inline box would leave no width for a scene inside it.
  attributes: 'interval="0" duration="60" style="width: 100%"',
  display: 'inline-grid',
  option: ['interval', '4s', 4000],
  async stir(element) {
    element.insertAdjacentHTML('afterbegin', CHILD);
    await flush();
    press(element, 'page', 0);
  },
  placements: [`<motion-cycle interval="0">${CHILD}</motion-cycle>`],
};
