import { frames } from '../../../test/helpers/page.js';
import { QUICK, toAndFro, type Sample } from '../../../test/helpers/samples.js';

export const sample: Sample = {
  attributes: `match=".chosen" ${QUICK}`,
  option: ['stiffness', '300', 300],
  async stir(element) {
    for (let turn = 0; turn < 2; turn++) {
      element.parentElement.insertAdjacentHTML(
        'afterbegin',
        `<p class="chosen" style="width: ${toAndFro()}px">A</p>`,
      );
      await frames();
    }
  },
  placements: [
    '<div style="position: relative"><p style="width: 60px">Tab</p><spring-box match="p"></spring-box></div>',
  ],
};
