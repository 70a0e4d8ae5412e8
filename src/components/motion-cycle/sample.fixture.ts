import { press } from '../../../test/helpers/commands.js';
import { flush } from '../../../test/helpers/core.js';
import { filesArrived } from '../../../test/helpers/loader.js';
import { CHILD, type Sample } from '../../../test/helpers/samples.js';

export const sample: Sample = {
  // An inline box would leave no width for a scene inside it.
  attributes: 'interval="0" duration="60" style="width: 100%"',
  display: 'inline-grid',
  option: ['interval', '4s', 4000],
  async stir(element) {
    element.insertAdjacentHTML('afterbegin', CHILD);
    // The loader fetches the code for buttons once the page has one.
    element.insertAdjacentHTML('afterend', '<button command="--sw-next" hidden></button>');
    const button = element.nextElementSibling!;
    await flush();
    await filesArrived();
    button.remove();
    press(element, 'page', 0);
  },
  placements: [`<motion-cycle interval="0">${CHILD}</motion-cycle>`],
};
