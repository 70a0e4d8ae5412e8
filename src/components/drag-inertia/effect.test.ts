import { expect } from '@open-wc/testing';
import { play, useManualTime } from '../../../test/helpers/core.js';
import { drop, fling, grab } from '../../../test/helpers/drag.js';
import { centerOf, itWith, keys, mouse, pen, touch } from '../../../test/helpers/input.js';
import { cssNumber, frames, mount, until } from '../../../test/helpers/page.js';
import { rubberBand } from '../../core.js';
import './define.js';

/** A 100 px card in the corner of a 400 × 300 box. */
async function card(attributes = '', content = '', boxStyle = '') {
  const box =
    await mount(`<div style="position:absolute;left:100px;top:100px;width:400px;height:300px;${boxStyle}">
    <drag-inertia ${attributes} style="width:100px;height:100px">${content}</drag-inertia></div>`);
  return box.firstElementChild;
}

const placeOf = (element) => [element.channels.x.get(), element.channels.y.get()];
const expectAt = (element, x, y) => {
  expect(placeOf(element)[0]).to.be.closeTo(x, 1);
  expect(placeOf(element)[1]).to.be.closeTo(y, 1);
};

describe('<drag-inertia>', () => {
  useManualTime();
  afterEach(() => scrollTo(0, 0));

  it('stays under the mouse, and writes where it is', async () => {
    const element = await card('bounds="parent"');
    await grab(element, 150, 40);
    expect(centerOf(element)).to.deep.equal({ x: 300, y: 190 });
    expect(element.matches('[data-dragging][data-moving]')).to.be.true;
    expect(cssNumber(element, '--drag-x')).to.be.closeTo(150, 1);
    expect(cssNumber(element, '--drag-progress')).to.be.closeTo(0.5, 0.01);
  });

  itWith('touch')('follows a finger', async () => {
    const element = await card();
    await grab(element, 80, 120, 'touch');
    expectAt(element, 80, 120);
  });

  itWith('pen')('follows a pen', async () => {
    const element = await card();
    await pen.move(150, 150);
    await pen.down();
    await pen.move(190, 170);
    await pen.move(230, 190);
    expectAt(element, 80, 40);
  });

  it('does not throw when it is held still before release', async () => {
    const element = await card();
    await grab(element, 120, 0);
    await drop();
    await play(500);
    expectAt(element, 120, 0);
    expect(element.matches('[data-dragging],[data-moving]')).to.be.false;
  });

  it('leaves at the speed of the pointer, and says where it will land', async () => {
    const element = await card('axis="x"');
    const events = [];
    for (const type of ['grab', 'release'])
      element.addEventListener(type, (event) => events.push(event));
    await fling(element, 40, 0);
    await play(1, 1);
    expect(placeOf(element)[0] - 40).to.be.closeTo(1, 0.05);
    await play(4000, 100);
    expectAt(element, 40 + 350, 0);
    expect(events.map(({ type }) => type)).to.deep.equal(['grab', 'release']);
    expect(events[1].detail).to.deep.equal({ x: placeOf(element)[0], y: 0 });
  });

  it('stretches past its bounds, and springs back', async () => {
    const element = await card('bounds="parent"');
    await grab(element, -100, 0);
    expectAt(element, rubberBand(-100, 400), 0);
    await drop();
    await play(2000, 100);
    expect(placeOf(element)).to.deep.equal([0, 0]);
  });

  it('overshoots a bound when thrown at it, unless it is not elastic', async () => {
    for (const [elastic, overshoots] of [
      ['0.55', true],
      ['0', false],
    ]) {
      const element = await card(`bounds="parent" elastic="${elastic}"`);
      let farthest = 0;
      element.subscribe((x) => (farthest = Math.max(farthest, x)));
      await fling(element, 120, 0);
      await play(3000);
      expect(farthest > 300.01).to.equal(overshoots);
      expectAt(element, 300, 0);
      element.parentElement.hidden = true;
    }
  });

  it('can be caught as it springs back, with no jump', async () => {
    const element = await card('bounds="parent"');
    await grab(element, -120, 0);
    await drop();
    await play(100);
    const [caught] = placeOf(element);
    expect(caught).to.be.below(-10);
    await grab(element, 0, 20);
    expectAt(element, caught, 20);
  });

  it('ends within its bounds after a tap while it springs back', async () => {
    const element = await card('bounds="parent"');
    await grab(element, -120, 0);
    await drop();
    await play(60);
    await mouse.click(centerOf(element).x, centerOf(element).y);
    await play(2000, 100);
    expectAt(element, 0, 0);
  });

  itWith('touch')('ignores a second finger', async () => {
    const element = await card();
    await grab(element, 60, 0, 'touch');
    await touch.down(230, 170, 1);
    await touch.move(235, 175, 1);
    await touch.up(1);
    expectAt(element, 60, 0);
  });

  itWith('touchCancel')('returns within its bounds when the system takes the pointer', async () => {
    const element = await card('bounds="parent"');
    await grab(element, -80, 0, 'touch');
    await touch.cancel();
    await play(2000, 100);
    expectAt(element, 0, 0);
    expect(element.hasAttribute('data-dragging')).to.be.false;
  });

  itWith('touchScroll')('lets a finger scroll the page across its axis', async () => {
    await mount('<div style="height:3000px"></div>');
    const element = await card('axis="x"');
    await grab(element, 0, -120, 'touch');
    await until(() => scrollY > 50);
    expectAt(element, 0, 0);
    await drop('touch');
  });

  itWith('touchScroll')('lets a scroller inside it scroll first', async () => {
    const element = await card(
      'axis="y"',
      '<div style="height:100px;overflow:auto"><p style="height:900px;margin:0"></p></div>',
    );
    await grab(element, 0, 80, 'touch');
    expectAt(element, 0, 80);
    await drop('touch');
    await grab(element, 0, -80, 'touch');
    await until(() => element.firstElementChild.scrollTop > 20);
    expectAt(element, 0, 80);
  });

  it('passes a click on, but not the end of a drag', async () => {
    const element = await card(
      '',
      '<a href="#nowhere" style="display:block;height:100px">Link</a>',
    );
    let clicks = 0;
    element.parentElement.addEventListener('click', (event) => {
      event.preventDefault();
      clicks += event.target.localName === 'a' ? 1 : 100;
    });
    await grab(element, 80, 0);
    await drop();
    expect(clicks).to.equal(0);
    expectAt(element, 80, 0);
    await mouse.click(230, 150);
    expect(clicks).to.equal(1);
  });

  it('drags by an image or by text, and selects nothing', async () => {
    const image = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';
    const element = await card(
      '',
      `<img src="${image}" alt="" style="display:block;width:100px;height:60px">Some words here`,
    );
    await grab({ x: 150, y: 120 }, 80, 0);
    await drop();
    await grab({ x: 190, y: 170 }, 80, 40);
    expectAt(element, 160, 40);
    expect(`${getSelection()}`).to.equal('');
  });

  it('leaves inputs usable', async () => {
    const element = await card('', '<input value="abc" style="width:90px;height:90px">');
    await grab(element, 40, 0);
    await drop();
    await keys.press('ArrowRight');
    expect(document.activeElement).to.equal(element.firstElementChild);
    await play(500, 100);
    expectAt(element, 0, 0);
  });

  it('moves only by its handle', async () => {
    const element = await card('handle="b"', '<b style="display:block;height:20px"></b>');
    await grab(element, 60, 0);
    await drop();
    expectAt(element, 0, 0);
    await grab(element.firstElementChild, 60, 0);
    expectAt(element, 60, 0);
  });

  it('keeps to bounds that resize', async () => {
    const element = await card('bounds="parent" x="300"');
    expectAt(element, 300, 0);
    element.parentElement.style.width = '250px';
    await frames();
    await play(2000, 100);
    expectAt(element, 150, 0);
  });

  it('pans content that is larger than its bounds to its edges', async () => {
    const element = await card('bounds="parent" elastic="0"', '', 'width:40px;height:60px');
    await grab(element, -120, -120);
    expectAt(element, -60, -40);
  });

  it('keeps to its bounds when the author centres it by a transform', async () => {
    const element = await card('bounds="parent" elastic="0"');
    element.style.cssText += 'position:absolute;left:50%;top:50%;transform:translate(-50%,-50%)';
    await grab(element, -240, -200);
    expect(centerOf(element)).to.deep.equal({ x: 150, y: 150 });
  });

  it('starts a clone at home', async () => {
    const element = await card();
    await grab(element, 80, 40);
    const clone = element.cloneNode();
    element.replaceWith(clone);
    await play(20);
    expect([centerOf(clone), clone.matches('[data-dragging]')]).to.deep.equal([
      { x: 150, y: 150 },
      false,
    ]);
  });

  it('stays under the pointer inside a scaled ancestor', async () => {
    const element = await card('bounds="parent"', '', 'scale:0.5');
    const { x, y } = centerOf(element);
    await grab(element, 100, 40);
    expect(centerOf(element)).to.deep.equal({ x: x + 100, y: y + 40 });
  });

  for (const [snap, landing] of [
    ['50', 150],
    ['0', 0],
    ['0, 100%, 200', 100],
    ['0 60', 60],
  ]) {
    it(`lands at ${landing} with snap="${snap}"`, async () => {
      const element = await card(`axis="x" snap="${snap}"`);
      await grab(element, 140, 0);
      await drop();
      await play(3000, 100);
      expect(placeOf(element)).to.deep.equal([landing, 0]);
    });
  }

  it('is a tab stop that the keys move', async () => {
    (await mount('<input aria-label="Before">')).focus();
    const element = await card('bounds="parent"');
    await keys.press('Tab');
    for (const [key, x, y] of [
      ['ArrowRight', 24, 0],
      ['ArrowDown', 24, 24],
      ['End', 300, 200],
      ['Home', 0, 0],
    ]) {
      await keys.press(key);
      await play(2000, 200);
      expectAt(element, x, y);
    }
    expect(document.activeElement).to.equal(element);
  });

  it('steps to the next snap point by key', async () => {
    const element = await card('axis="x" snap="0, 70, 200"');
    element.focus();
    await keys.press('ArrowRight');
    await keys.press('ArrowRight');
    await play(2000, 200);
    expectAt(element, 200, 0);
  });

  it('goes where `x`, `moveTo` and CSS send it', async () => {
    const element = await card('bounds="parent"');
    element.x = '50%';
    await play(2000, 200);
    expectAt(element, 50, 0);
    const arrival = element.moveTo({ x: 900 });
    await play(2000, 200);
    await arrival;
    expectAt(element, 300, 0);
    element.style.setProperty('--drag-to-y', '80px');
    await until(() => element.hasAttribute('data-moving'));
    await play(2000, 200);
    expectAt(element, 300, 80);
  });

  it('only reports when it is `still`', async () => {
    const element = await card('still');
    await grab(element, 40, 0);
    expect(centerOf(element)).to.deep.equal({ x: 150, y: 150 });
    expect(cssNumber(element, '--drag-x')).to.be.closeTo(40, 1);
  });

  it('neither coasts nor stretches under reduced motion', async () => {
    const element = await card('bounds="parent" reduced-motion="always"');
    await fling(element, 80, -60);
    await play(500, 100);
    expectAt(element, 80, 0);
    element.moveTo({ y: 50 });
    expectAt(element, 80, 50);
  });

  it('ends a drag when it is turned off', async () => {
    const element = await card();
    await grab(element, 80, 0);
    element.disabled = true;
    await play(100);
    expect(centerOf(element)).to.deep.equal({ x: 150, y: 150 });
    expect(element.matches('[data-dragging],[data-moving],[tabindex]')).to.be.false;
  });
});
