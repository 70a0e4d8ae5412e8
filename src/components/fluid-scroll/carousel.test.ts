import { expect } from '@open-wc/testing';
import { press } from '../../../test/helpers/commands.js';
import { play, useManualTime } from '../../../test/helpers/core.js';
import { drop, grab } from '../../../test/helpers/drag.js';
import { FORMS, mountForm } from '../../../test/helpers/forms.js';
import { itWith, keys, mouse, touch } from '../../../test/helpers/input.js';
import {
  captureWarnings,
  frames,
  gap,
  scrollPage,
  useBarePage,
} from '../../../test/helpers/page.js';

const SLIDE = '<div style="flex:none;width:200px;height:100px;scroll-snap-align:start"></div>';

/** Three pages of 200 px, and a turn that takes 100 ms. */
async function carousel(options, form = 'tag') {
  const markup = `${gap(100)}<x-x id="box" tabindex="0"
      style="display:flex;width:200px;margin-left:200px;scroll-snap-type:x mandatory">${SLIDE.repeat(3)}</x-x>
    <button id="previous" commandfor="box" command="--sw-previous">Previous</button>
    <button id="next" commandfor="box" command="--sw-next">Next</button>${gap(3000)}`;
  const parts = await mountForm(form, 'fluid-scroll', markup, { duration: 100, ...options });
  await play(20);
  await frames();
  return parts;
}

async function placeAfter(box, ms) {
  await play(ms, 100);
  await frames();
  return Math.round(box.scrollLeft);
}

describe('<fluid-scroll> as a carousel that plays', () => {
  useBarePage();
  useManualTime();
  const warnings = captureWarnings();

  for (const form of FORMS) {
    it(`rewinds at both ends, and disables no button (${form})`, async () => {
      const { box, previous, next } = await carousel({ rewind: true }, form);
      expect(previous.ariaDisabled).to.equal('false');
      previous.click();
      expect(await placeAfter(box, 300)).to.equal(400);
      expect(next.ariaDisabled).to.equal('false');
      next.click();
      expect(await placeAfter(box, 300)).to.equal(0);
    });

    it(`plays, returns to the first page, and obeys the pause button (${form})`, async () => {
      const { box, previous } = await carousel({ autoplay: 1000 }, form);
      expect(previous.ariaDisabled).to.equal('true');
      await scrollPage(150);
      expect(await placeAfter(box, 1300)).to.equal(200);
      expect(await placeAfter(box, 1000)).to.equal(400);
      expect(await placeAfter(box, 1000)).to.equal(0);
      expect([scrollY, document.activeElement.localName]).to.deep.equal([150, 'body']);
      press(box, 'toggle');
      expect(await placeAfter(box, 2000)).to.equal(0);
      press(box, 'play');
      expect(await placeAfter(box, 1000)).to.equal(200);
    });
  }

  it('turns every 4 s with no value, unless it is paused', async () => {
    const { box } = await carousel({ autoplay: '', paused: '' });
    expect(await placeAfter(box, 4500)).to.equal(0);
    press(box, 'play');
    expect(box.paused).to.equal(false);
    expect(await placeAfter(box, 3900)).to.equal(0);
    expect(await placeAfter(box, 400)).to.equal(200);
  });

  it('waits out of view, under the mouse and with the focus', async () => {
    const { box } = await carousel({ autoplay: 1000 });
    await scrollPage(1000);
    await frames();
    expect(await placeAfter(box, 1500)).to.equal(0);
    await scrollPage(0);
    await mouse.move(300, 150);
    await frames();
    expect(await placeAfter(box, 1500)).to.equal(0);
    box.focus();
    await mouse.move(700, 500);
    await frames();
    expect(await placeAfter(box, 1500)).to.equal(0);
    await keys.press('Tab');
    expect(await placeAfter(box, 1300)).to.equal(200);
  });

  it('waits while a mouse drags it, and plays on though that has left the focus on it', async () => {
    const { box } = await carousel({ autoplay: 1000 });
    await grab(box, -160, 0);
    expect(await placeAfter(box, 1500)).to.be.closeTo(160, 1);
    await drop();
    await mouse.move(700, 500);
    await frames();
    expect(await placeAfter(box, 200)).to.equal(200);
    expect(await placeAfter(box, 600)).to.equal(200);
    expect(await placeAfter(box, 700)).to.equal(400);
  });

  itWith('touch')('waits while a finger holds it', async () => {
    const { box } = await carousel({ autoplay: 1000 });
    await touch.down(300, 150);
    await frames();
    expect(await placeAfter(box, 1500)).to.equal(0);
  });

  for (const [means, turn] of Object.entries({
    'a button': (box) => press(box, 'next'),
    scrolling: (box) => (box.scrollLeft = 200),
  })) {
    it(`counts anew after a turn by ${means}`, async () => {
      const { box } = await carousel({ autoplay: 1000 });
      await play(700, 100);
      turn(box);
      await frames();
      expect(await placeAfter(box, 200)).to.equal(200);
      expect(await placeAfter(box, 600)).to.equal(200);
      expect(await placeAfter(box, 700)).to.equal(400);
    });
  }

  it('does not play under reduced motion, but still rewinds', async () => {
    const { box, previous } = await carousel({
      autoplay: 1000,
      rewind: '',
      'reduced-motion': 'always',
    });
    expect(await placeAfter(box, 1500)).to.equal(0);
    previous.click();
    expect(box.scrollLeft).to.equal(400);
  });

  it('warns once of a bad autoplay, and stays still', async () => {
    const { box } = await carousel({ autoplay: 'often' });
    expect(await placeAfter(box, 4500)).to.equal(0);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('autoplay is "often"');
  });
});
