import { expect } from '@open-wc/testing';
import { useManualTime } from '../../../test/helpers/core.js';
import { mouse } from '../../../test/helpers/input.js';
import { frames, mountParts, useBarePage } from '../../../test/helpers/page.js';
import '../../define.js';
import { advance } from '../../index.js';

describe('<pointer-position pixels>', () => {
  useBarePage();
  useManualTime();

  it('is unset at first, jumps at each entry, springs inside, and holds on leaving', async () => {
    const { tag } = await mountParts(
      '<pointer-position id="tag" pixels margin="10" duration="100" easing="linear" style="margin: 100px; width: 200px; height: 200px"></pointer-position>',
    );
    const read = () =>
      ['left', 'top'].map((name) => tag.style.getPropertyValue(`--pointer-${name}`)).join(' ');
    const seen = [read()];
    for (const [x, y] of [
      [120, 130],
      [220, 130],
      [500, 500],
      [150, 95],
    ]) {
      await mouse.move(x, y);
      await frames();
      advance(50);
      seen.push(read());
      advance(50);
    }
    expect(seen).to.deep.equal([' ', '20px 30px', '70px 30px', '120px 30px', '50px -5px']);
  });
});
