import { expect } from '@open-wc/testing';
import { play, useManualTime } from '../../../test/helpers/core.js';
import { FORMS, mountForm } from '../../../test/helpers/forms.js';
import { mouse } from '../../../test/helpers/input.js';
import { cssNumber } from '../../../test/helpers/page.js';

describe('<pointer-position> on a page that is not plain', () => {
  useManualTime();

  // The box is 200 × 100 px, around 300, 250.
  for (const [form, around, own, pointer, expected] of [
    ...FORMS.map((form) => [form, 'rotate:90deg', '', [325, 300], [0.5, -0.5]]),
    ['tag', 'scale:-0.5 1', '', [325, 275], [-0.5, 0.5]],
    ['tag', 'zoom:0.5', '', [175, 135], [0.5, 0.4]],
    [
      'tag',
      'rotate:180deg',
      'transform:perspective(300px) rotateY(30deg)',
      [350, 275],
      [-0.5, -0.5],
    ],
    ['tag', '', 'translate:calc(10% - 5px) min(10%, 30px);rotate:5deg', [350, 275], [0.5, 0.5]],
  ]) {
    it(`measures along its own sides in "${around}" with "${own}", as ${form}`, async () => {
      const { area } = await mountForm(
        form,
        'pointer-position',
        `<div style="position:absolute;left:200px;top:200px;${around}">
          <x-x id="area" style="width:200px;height:100px;${own}"></x-x></div>`,
      );
      await mouse.move(...pointer);
      await play(2000, 200);
      expect(cssNumber(area, '--pointer-x')).to.be.closeTo(expected[0], 0.01);
      expect(cssNumber(area, '--pointer-y')).to.be.closeTo(expected[1], 0.01);
    });
  }
});
