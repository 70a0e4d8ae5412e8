import { expect, fixture, oneEvent, waitUntil } from '@open-wc/testing';
import {
  itWith,
  keys,
  mouse,
  pen,
  setPrint,
  setReducedMotion,
  setViewport,
  touch,
} from '../helpers/input.js';
import { frames } from '../helpers/page.js';

const patiently = { timeout: 10_000 };

async function pad(style = 'touch-action: none') {
  const element = await fixture<HTMLElement>(
    `<div style="position: fixed; inset: 0; overflow: auto; user-select: none; ${style}"><div style="height: 3000px"></div></div>`,
  );
  const seen: string[] = [];
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) {
    element.addEventListener(type, ({ pointerType, clientX, clientY, buttons, isTrusted }) => {
      if (!isTrusted || (type === 'pointermove' && !buttons)) return;
      seen.push(`${pointerType} ${type.slice('pointer'.length)} ${clientX},${clientY}`);
    });
  }
  const saw = async (...events: string[]) => {
    await waitUntil(() => seen.length >= events.length, `saw only ${seen}`, patiently);
    expect(seen).to.deep.equal(events);
  };
  return { element, seen, saw };
}

describe('the input that tests can produce', () => {
  it('hovers and drags with a mouse', async () => {
    const { element, saw } = await pad();
    await mouse.move(100, 100);
    await waitUntil(() => element.matches(':hover'), 'no hover', patiently);
    await mouse.down();
    await mouse.move(150, 120);
    await mouse.up();
    await saw('mouse down 100,100', 'mouse move 150,120', 'mouse up 150,120');
    expect(matchMedia('(hover: hover)').matches).to.equal(true);
  });

  it('lands on an element that was added a moment before', async () => {
    const parent = await fixture('<div></div>');
    for (let step = 1; step <= 20; step++) {
      parent.replaceChildren();
      await frames();
      const element = parent.appendChild(document.createElement('p'));
      element.style.cssText = 'position: absolute; top: 200px; padding: 99px';
      const moved = oneEvent(document, 'pointermove');
      await mouse.move(50 + step, 300);
      expect((await moved).target.localName).to.equal('p');
    }
  });

  it('scrolls with each turn of the wheel', async () => {
    const { element } = await pad();
    await mouse.move(100, 100);
    for (const delta of [120, 120, -120]) {
      const before = element.scrollTop;
      await mouse.wheel(0, delta);
      await waitUntil(
        () => (element.scrollTop - before) / delta > 0.9,
        `no scroll by ${delta} from ${before}`,
        patiently,
      );
    }
  });

  it('types, and moves the focus both ways', async () => {
    const form = await fixture('<div><input><input></div>');
    const [first, second] = form.querySelectorAll('input');
    first.focus();
    for (const key of ['a', 'Space', 'b', 'ArrowLeft', 'c', 'Tab']) await keys.press(key);
    expect(first.value).to.equal('a cb');
    expect(document.activeElement === second).to.equal(true);
    await keys.press('Shift+Tab');
    expect(document.activeElement === first).to.equal(true);
  });

  itWith('touch')('holds two fingers, and lifts them one by one', async () => {
    const { saw } = await pad();
    await touch.down(100, 100);
    await touch.down(300, 300, 1);
    await touch.move(150, 100);
    await touch.up(1);
    await touch.up();
    await saw(
      'touch down 100,100',
      'touch down 300,300',
      'touch move 150,100',
      'touch up 300,300',
      'touch up 150,100',
    );
  });

  itWith('touchScroll')('scrolls with a finger', async () => {
    const { element } = await pad('');
    await touch.down(100, 400);
    for (const y of [350, 300, 250]) await touch.move(100, y);
    await waitUntil(() => element.scrollTop > 100, 'no scroll', patiently);
  });

  itWith('touchCancel')('cancels a touch', async () => {
    const { seen } = await pad();
    await touch.down(100, 100);
    await touch.cancel();
    await waitUntil(() => seen[1]?.startsWith('touch cancel'), 'no cancel', patiently);
  });

  itWith('pen')('drags with a pen', async () => {
    const { saw } = await pad();
    await pen.move(100, 100);
    await pen.down();
    await pen.move(150, 120);
    await pen.up();
    await saw('pen down 100,100', 'pen move 150,120', 'pen up 150,120');
  });

  it('resizes the viewport, which starts at 800×600', async () => {
    expect([innerWidth, innerHeight]).to.deep.equal([800, 600]);
    await setViewport(1280, 720);
    expect(matchMedia('(width: 1280px) and (height: 720px)').matches).to.equal(true);
  });

  itWith('narrowViewport')('narrows the viewport to a phone', async () => {
    await setViewport(360, 640);
    expect(matchMedia('(width: 360px)').matches).to.equal(true);
  });

  itWith('reducedMotion')('tells listeners when motion is reduced', async () => {
    const query = matchMedia('(prefers-reduced-motion: reduce)');
    const changes: boolean[] = [];
    query.addEventListener('change', ({ matches }) => changes.push(matches));
    await setReducedMotion(true);
    expect(changes).to.deep.equal([true]);
  });

  itWith('print')('applies print styles', async () => {
    const text = await fixture('<p><style>@media print { p { opacity: 0.5 } }</style></p>');
    await setPrint(true);
    expect(getComputedStyle(text).opacity).to.equal('0.5');
  });
});
