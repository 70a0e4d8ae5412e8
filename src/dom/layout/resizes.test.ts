import { expect } from '@open-wc/testing';
import { frames, gap, mount, until } from '../../../test/helpers/page.js';
import { allowResize, watchSize } from './resizes.js';

describe('The watch on a size', () => {
  it('tells the first report from a change, which may be of the border alone, until stopped', async () => {
    const box = await mount(gap(10));
    const heard: boolean[] = [];
    const stop = watchSize(box, (isFirst) => heard.push(isFirst));
    await until(() => heard.length);
    box.style.borderTop = '3px solid';
    await until(() => heard.length > 1);
    stop();
    box.style.height = '30px';
    await frames();
    expect(heard).to.deep.equal([true, false]);
  });

  it('lets a listener resize what is watched with no loop error, and goes on watching', async () => {
    const box = await mount(gap(10));
    const heights: number[] = [];
    const stop = watchSize(box, (isFirst) => {
      heights.push(box.offsetHeight);
      if (!isFirst) return;
      allowResize(box);
      box.style.height = '20px';
    });
    await until(() => heights.length > 1);
    stop();
    expect(heights).to.deep.equal([10, 20]);
  });
});
