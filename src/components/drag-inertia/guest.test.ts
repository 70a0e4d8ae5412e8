import { expect } from '@open-wc/testing';
import { play, useManualTime } from '../../../test/helpers/core.js';
import { drop, grab, steadyTimes } from '../../../test/helpers/drag.js';
import { FORMS, mountForm } from '../../../test/helpers/forms.js';
import { centerOf, mouse } from '../../../test/helpers/input.js';
import {
  cssNumber,
  expectAsleep,
  frames,
  gap,
  mountParts,
  scrollPage,
  useBarePage,
} from '../../../test/helpers/page.js';
import { scan } from '../../index.js';

const CARD = '<x-x id="card" style="width:60px;height:60px;margin:0 0 0 70px"></x-x>';
const BOX = 'position:absolute;left:200px;top:200px;width:200px;height:160px;';
const inBox = (style = '', card = CARD) =>
  `${gap(3000)}<div id="box" style="${BOX}${style}">${card}</div>`;
const styled = (style) => CARD.replace('margin:', `${style};margin:`);
const start = (markup, options = {}, form = 'tag') =>
  mountForm(form, 'drag-inertia', markup, options);

/** By what is drawn there, since some engines report a zoomed box in its own px. */
function seenCentre(element) {
  const hits = [];
  for (let x = 0; x < 780; x += 10)
    for (let y = 0; y < 580; y += 10)
      if (document.elementFromPoint(x, y) === element) hits.push([x, y]);
  const mean = (axis) => Math.round(hits.reduce((sum, hit) => sum + hit[axis], 0) / hits.length);
  return { x: mean(0), y: mean(1) };
}

function expectNear(actual, { x, y }, slack = 1) {
  expect(
    Math.max(Math.abs(actual.x - x), Math.abs(actual.y - y)),
    JSON.stringify([actual, { x, y }]),
  ).to.be.at.most(slack);
}

describe('<drag-inertia> on a page that is not plain', () => {
  useManualTime();
  useBarePage();

  for (const form of FORMS) {
    it(`stays under a still pointer as the page scrolls, as ${form}`, async () => {
      const { card } = await start(inBox(), {}, form);
      await grab(card, 40, 40);
      const held = centerOf(card);
      await scrollPage(200);
      expectNear(centerOf(card), held);
      await mouse.move(held.x + 10, held.y);
      expectNear(centerOf(card), { x: held.x + 10, y: held.y });
    });

    it(`ends the drag at a context menu, as ${form}`, async () => {
      const { card } = await start(inBox(), {}, form);
      await grab(card, 40, 0);
      const held = centerOf(card);
      card.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true }));
      await mouse.move(600, 400);
      await play(500, 100);
      expectNear(centerOf(card), held);
      expect(card.hasAttribute('data-dragging')).to.be.false;
    });
  }

  it('ends the drag when the mouse moves with no button down', async () => {
    const { card } = await start(inBox());
    const swallow = (event) => event.stopImmediatePropagation();
    addEventListener('pointerup', swallow, { capture: true, once: true });
    await grab(card, 40, 0);
    const held = centerOf(card);
    await mouse.up();
    await mouse.move(600, 400);
    expectNear(centerOf(card), held);
    expect(card.hasAttribute('data-dragging')).to.be.false;
  });

  for (const [change, act] of Object.entries({
    scrolls: (box) => (box.scrollTop = 40),
    moves: (box) => (box.style.left = '120px'),
    'turns and grows': (box) => (box.style.transform = 'rotate(20deg) scale(1.2)'),
  })) {
    it(`stays under a still pointer as an ancestor ${change}`, async () => {
      const { card, box } = await start(inBox('overflow:auto', CARD + gap(900)));
      await grab(card, 20, 30);
      const held = centerOf(card);
      act(box);
      await play(20);
      expectNear(centerOf(card), held);
    });
  }

  it('does not move with the page if it is fixed', async () => {
    const { card } = await start(inBox('position:fixed'));
    await grab(card, 40, 40);
    await scrollPage(200);
    expect(cssNumber(card, '--drag-y')).to.be.closeTo(40, 0.1);
  });

  it('does not take scrolling for a throw', async () => {
    const { card } = await start(inBox());
    const undo = steadyTimes();
    await grab(card, 40, 0);
    const { x, y } = centerOf(card);
    await scrollPage(100);
    await mouse.move(x + 10, y);
    await mouse.up();
    undo();
    await play(3000, 100);
    expect(cssNumber(card, '--drag-y')).to.be.closeTo(100, 1);
  });

  const SVG = `<svg viewBox="0 0 400 320" style="overflow:visible"><g transform="rotate(15)">
    <foreignObject width="600" height="600">${CARD}</foreignObject></g></svg>`;
  for (const [name, markup] of Object.entries({
    'a rotated ancestor': inBox('rotate:90deg'),
    'a mirrored, skewed ancestor': inBox('scale:-1 0.8;transform:skewX(20deg)'),
    'an ancestor tipped in depth': inBox('rotate:x 40deg'),
    'a perspective': inBox('perspective:100px', `<div style="translate:0 0 -50px">${CARD}</div>`),
    'an inline ancestor, which no transform turns': inBox(
      '',
      `<span style="rotate:90deg">${CARD}</span>`,
    ),
    'a drawing': inBox('', SVG),
    'a drawing in a rotated ancestor': inBox('rotate:30deg', SVG),
    'a transition of everything': inBox('', styled('transition:all 1s')),
    'a `translate` of its own': inBox('', styled('translate:-50% calc(10% + 4px)')),
    'its own transforms': inBox('scale:0.8', styled('rotate:30deg;scale:1.2;transform-origin:0 0')),
  })) {
    it(`stays under the pointer in ${name}`, async () => {
      const { card } = await start(markup);
      const { x, y } = centerOf(card);
      await grab(card, 60, 40);
      await play(60);
      expectNear(centerOf(card), { x: x + 60, y: y + 40 });
    });
  }

  it('stays under the pointer in a modal dialog, which its ancestors do not turn', async () => {
    const { card, dialog } = await start(
      inBox('rotate:90deg', `<dialog id="dialog" style="overflow:visible">${CARD}</dialog>`),
    );
    dialog.showModal();
    const { x, y } = centerOf(card);
    await grab(card, 60, 40);
    expectNear(centerOf(card), { x: x + 60, y: y + 40 });
  });

  it('drags a shape of a drawing', async () => {
    const { dot, root } = await mountParts(
      inBox(
        '',
        '<svg viewBox="0 0 100 80" width="200" height="160"><circle id="dot" cx="30" cy="30" r="10" data-drag-inertia /></svg>',
      ),
    );
    const { destroy } = scan(root);
    await grab(dot, 60, 40);
    await play(60);
    expectNear({ x: cssNumber(dot, '--drag-x'), y: cssNumber(dot, '--drag-y') }, { x: 30, y: 20 });
    destroy();
  });

  for (const zoom of [0.5, 1.5]) {
    it(`stays under the pointer with a zoom of ${zoom}, also as the page scrolls`, async () => {
      const { card } = await start(inBox(`zoom:${zoom}`));
      await grab(seenCentre(card), 60, 30);
      await scrollPage(60);
      expectNear(
        { x: cssNumber(card, '--drag-x'), y: cssNumber(card, '--drag-y') },
        { x: 60 / zoom, y: 90 / zoom },
      );
    });
  }

  for (const style of ['rotate:90deg', 'rotate:30deg;scale:0.5 1.5', 'zoom:1.5', 'scale:-1 1']) {
    it(`keeps to bounds with ${style}`, async () => {
      const { card } = await start(inBox(`border:4px solid;${style}`), { bounds: 'parent' });
      for (const [goal, x, y] of [
        [999, 70, 100],
        [-999, -70, 0],
      ]) {
        card.moveTo({ x: goal, y: goal });
        await play(3000, 500);
        expectNear({ x: card.channels.x.get(), y: card.channels.y.get() }, { x, y });
      }
    });
  }

  it('keeps to bounds outside a scroller that scrolls in mid-drag', async () => {
    const scroller = `<div id="scroller" style="height:160px;overflow:auto">${CARD}${gap(900)}</div>`;
    const { card, scroller: inner } = await start(inBox('', scroller), {
      bounds: '#box',
      elastic: 0,
    });
    await grab(card, 0, 60);
    const held = centerOf(card);
    inner.scrollTop = 300;
    await frames();
    expectNear(centerOf(card), held);
  });

  it('lets the author move an ancestor by its variables when `still`, and follows scrolling', async () => {
    const { card } = await start(inBox('translate:var(--drag-x) var(--drag-y)'), {
      still: true,
      target: '#box',
    });
    const { x, y } = centerOf(card);
    await grab(card, 80, 40);
    await scrollPage(100);
    await play(100);
    expectNear(centerOf(card), { x: x + 80, y: y + 40 });
  });
});

describe('<drag-inertia> after a drag', () => {
  it('watches its ancestors no longer', async () => {
    const { card } = await start(inBox());
    await grab(card, 40, 0);
    await drop();
    await expectAsleep();
  });
});
