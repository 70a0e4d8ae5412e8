import { expect } from '@open-wc/testing';
import { play, useManualTime } from '../../../test/helpers/core.js';
import { itWith, keys, mouse, touch } from '../../../test/helpers/input.js';
import { cssNumber, expectAsleep, mount, until } from '../../../test/helpers/page.js';
import { advance } from '../../index.js';
import './define.js';

const area = (attributes = '', style = '') =>
  mount(`<pointer-position ${attributes} style="position:absolute;left:200px;top:200px;width:200px;height:200px;${style}">
    <button>Press</button></pointer-position>`);

async function settled(element) {
  await play(2000, 200);
  return ['x', 'y', 'hover', 'press'].map((name) => cssNumber(element, `--pointer-${name}`));
}

describe('<pointer-position>', () => {
  useManualTime();

  it('springs to the place of the pointer, and back to 0 when it leaves', async () => {
    const element = await area();
    await mouse.move(350, 225);
    await play(40);
    expect(element.value).to.be.within(0.01, 0.3);
    expect(await settled(element)).to.deep.equal([0.5, -0.75, 1, 0]);
    await mouse.down();
    expect(await settled(element)).to.deep.equal([0.5, -0.75, 1, 1]);
    await mouse.up();
    await mouse.move(50, 50);
    expect(await settled(element)).to.deep.equal([0, 0, 0, 0]);
  });

  it('measures its untransformed box', async () => {
    const element = await area('', 'translate:calc(var(--pointer-x) * -150px)');
    await mouse.move(380, 300);
    await play(2000, 200);
    await mouse.move(390, 300);
    expect(await settled(element)).to.deep.equal([0.9, 0, 1, 0]);
  });

  for (const attributes of ['', 'margin="0.001"']) {
    it(`catches up with a box that moved as the pointer came to rest, with ${attributes || 'no margin'}`, async () => {
      const element = await area(`${attributes} spring="stiff"`);
      await mouse.move(250, 300);
      element.style.left = '150px';
      await mouse.move(300, 300);
      await until(() => (advance(2000), Math.abs(element.value - 0.5) < 0.001));
      await expectAsleep();
    });
  }

  it('reaches further with a margin, or over the whole viewport', async () => {
    const wide = await area('margin="100"');
    const whole = await area('area="viewport"');
    await mouse.move(450, 300);
    expect(await settled(wide)).to.deep.equal([0.75, 0, 1, 0]);
    expect(await settled(whole)).to.deep.equal([0.125, 0, 1, 0]);
  });

  it('counts keyboard focus as hover, and a held key as a press', async () => {
    const before = await mount('<input aria-label="Before">');
    const element = await area();
    before.focus();
    await keys.press('Tab');
    await keys.down('Space');
    expect(await settled(element)).to.deep.equal([0, 0, 1, 1]);
    await keys.up('Space');
    before.focus();
    expect(await settled(element)).to.deep.equal([0, 0, 0, 0]);
  });

  itWith('touch')('counts lifting a finger as leaving', async () => {
    const element = await area();
    await touch.down(350, 350);
    expect(await settled(element)).to.deep.equal([0.5, 0.5, 1, 1]);
    await touch.up();
    expect(await settled(element)).to.deep.equal([0, 0, 0, 0]);
  });

  it('holds x and y at 0 under reduced motion', async () => {
    const element = await area('reduced-motion="always"');
    await mouse.move(350, 225);
    expect(await settled(element)).to.deep.equal([0, 0, 1, 0]);
  });
});
