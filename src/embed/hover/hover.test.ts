import { expect } from '@open-wc/testing';
import { itWith, keys, mouse, touch } from '../../../test/helpers/input.js';
import {
  captureWarnings,
  expectAsleep,
  frames,
  mountParts,
  until,
  useBarePage,
} from '../../../test/helpers/page.js';
import '../../define.js';

/** It rests at 100, 100, and is 100 px square. */
const card = (classes, style = '', content = '') =>
  `<div id="card" class="${classes}" style="position: absolute; left: 100px; top: 100px; width: 100px; height: 100px; ${style}">${content}</div>`;

function boxOf(element) {
  const { x, y, width } = element.getBoundingClientRect();
  return `${[x, y, width].map((each) => Math.round(each * 10) / 10)}`;
}

const untilAt = (element, box) => until(() => boxOf(element) === box, 5000);
const untilHome = (element) => until(() => !element.getAnimations().length, 5000);

describe('A hover class', () => {
  useBarePage();
  const warnings = captureWarnings();

  for (const [classes, style, box] of [
    ['sw-hover-lift', '', '100,94,100'],
    ['sw-hover-grow', '--sw-grow: 0.2', '90,90,120'],
    ['sw-hover-magnetic', '', '106,100,100'],
    ['sw-hover-lift sw-hover-grow sw-reveal', '--sw-lift: 1em; font-size: 20px', '97.5,77.5,105'],
    ['sw-hover-lift', 'translate: 0 10px', '100,104,100'],
  ]) {
    it(`${classes} with "${style}" moves under the mouse, rests, and leaves no trace`, async () => {
      const parts = await mountParts(card(classes, style));
      await untilHome(parts.card);
      const before = parts.card.outerHTML;
      await mouse.move(175, 150);
      await untilAt(parts.card, box);
      await mouse.move(400, 400);
      await untilHome(parts.card);
      await expectAsleep();
      expect(parts.card.outerHTML.replace(' data-moving=""', '')).to.equal(
        before.replace(' data-moving=""', ''),
      );
    });
  }

  it('tilts to face the pointer', async () => {
    const parts = await mountParts(card('sw-hover-tilt'));
    await mouse.move(175, 150);
    const angle = () =>
      (Math.asin(new DOMMatrix(getComputedStyle(parts.card).transform).m31) * 180) / Math.PI;
    await until(() => Math.abs(angle() - 5) < 0.05, 5000);
  });

  it('does not flutter when it moves from under the pointer', async () => {
    const parts = await mountParts(card('sw-hover-lift', '--sw-lift: 30px'));
    await mouse.move(150, 195);
    await untilAt(parts.card, '100,70,100');
    await mouse.move(151, 195);
    await frames(30);
    expect(boxOf(parts.card)).to.equal('100,70,100');
  });

  it('lifts for the keyboard focus inside, and not for that of a click', async () => {
    const parts = await mountParts(
      card('sw-hover-lift', '', '<input id="field" style="width: 90px; height: 90px">'),
    );
    await mouse.click(150, 150);
    await mouse.move(400, 400);
    await untilHome(parts.card);
    parts.field.blur();
    await keys.press('Shift');
    parts.field.focus();
    await untilAt(parts.card, '100,94,100');
    parts.field.blur();
    await untilHome(parts.card);
  });

  itWith('touch')('leaves nothing stuck after a tap', async () => {
    const parts = await mountParts(card('sw-hover-grow'));
    await touch.down(150, 150);
    await touch.up();
    await frames(5);
    expect(parts.card.getAnimations()).to.have.length(0);
  });

  for (const around of ['data-reduced-motion="always"', 'data-springwire="off"']) {
    it(`is still inside ${around}`, async () => {
      const parts = await mountParts(`<div ${around}>${card('sw-hover-lift')}</div>`);
      await mouse.move(150, 150);
      await frames(10);
      expect(boxOf(parts.card)).to.equal('100,100,100');
    });
  }

  it('names a bad strength, and uses the usual one', async () => {
    const parts = await mountParts(card('sw-hover-lift', '--sw-lift: high'));
    await mouse.move(150, 150);
    await untilAt(parts.card, '100,94,100');
    expect(`${warnings}`).to.match(/^[^,]*--sw-lift is "high", but must be a length such as 6px.$/);
  });

  it('can come from a rule', async () => {
    document.head.insertAdjacentHTML(
      'beforeend',
      '<meta name="springwire" content="#card" class="sw-hover-lift">',
    );
    const rule = document.head.lastElementChild;
    const parts = await mountParts(card(''));
    await mouse.move(150, 150);
    await untilAt(parts.card, '100,94,100').finally(() => rule.remove());
  });

  it('as wide as the window gives the page no scrollbar, and leaves it unclipped', async () => {
    const { wide } = await mountParts(
      '<div id="wide" class="sw-hover-grow" style="height: 200px"></div>',
    );
    await mouse.move(150, 100);
    await until(() => wide.getBoundingClientRect().right > innerWidth + 5, 5000);
    const root = document.documentElement;
    expect(root.scrollWidth).to.equal(root.clientWidth);
    await mouse.move(400, 400);
    await untilHome(wide);
    expect(getComputedStyle(root).overflowX).to.equal('visible');
  });
});
