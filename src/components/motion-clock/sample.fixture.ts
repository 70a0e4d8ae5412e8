import { frames } from '../../../test/helpers/page.js';
import { CHILD, type Sample } from '../../../test/helpers/samples.js';

export const sample: Sample = {
  attributes: 'scale="10000"',
  display: 'contents',
  option: ['scale', '50%', 0.5],
  // At its own pace it would take ten minutes.
  stir(element) {
    element.querySelector('tween-value')?.remove();
    element.lastElementChild.insertAdjacentHTML(
      'beforeend',
      '<tween-value duration="600s" style="display: none">',
    );
    return frames();
  },
  hasAnswered: (element) => element.querySelector('tween-value').value === 1,
  placements: [
    `<motion-clock scale="2"><tween-value duration="20">${CHILD}</tween-value></motion-clock>`,
  ],
};
