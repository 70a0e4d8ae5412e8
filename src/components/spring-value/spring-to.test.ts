import { expect } from '@open-wc/testing';
import { centerOf, mouse, setViewport } from '../../../test/helpers/input.js';
import {
  captureWarnings,
  cssNumber,
  expectAsleep,
  frames,
  mountParts,
  record,
  until,
} from '../../../test/helpers/page.js';
import '../../define.js';
import { springValue } from '../../index.js';

const card = (css: string, attributes = '', content = 'Card') =>
  mountParts(`<style>${css}</style><section id="around" style="margin: 40px">
    <spring-value id="card" duration="40" ${attributes}>${content}</spring-value></section>`);

const reaches = (element: Element, value: number) =>
  until(() => cssNumber(element, '--spring-value') === value);

describe('--spring-to', () => {
  const warnings = captureWarnings();

  it('gives the first value, with no motion', async () => {
    const { card: element } = await card(
      '#card { --spring-to: 3 }',
      'spring="molasses" bounce="0"',
    );
    expect(element.value).to.equal(3);
    await expectAsleep();
  });

  it('aims by :hover, there and back, and polls for nothing', async () => {
    const { card: element } = await card('#card:hover { --spring-to: 1 }');
    const events = record(element);
    const { x, y } = centerOf(element);
    await mouse.move(x, y);
    await reaches(element, 1);
    await mouse.move(0, 0);
    await reaches(element, 0);
    expect(events).to.deep.equal(['motionstart', 'motionrest', 'motionstart', 'motionrest']);
    await expectAsleep();
  });

  it('aims by :has()', async () => {
    const parts = await card(
      '#card:has(:checked) { --spring-to: 2 }',
      '',
      '<input id="box" type="checkbox">',
    );
    parts.box.checked = true;
    await reaches(parts.card, 2);
  });

  it("aims by an ancestor's class, by an inline style and through var()", async () => {
    const parts = await card('.on #card { --spring-to: var(--far, 2) }');
    parts.around.className = 'on';
    await reaches(parts.card, 2);
    parts.around.style.setProperty('--far', '3');
    await reaches(parts.card, 3);
    parts.card.style.setProperty('--spring-to', '4');
    await reaches(parts.card, 4);
  });

  it('aims by a media query', async () => {
    const parts = await card('@media (max-width: 700px) { #card { --spring-to: 1 } }');
    await setViewport(600, 600);
    await reaches(parts.card, 1);
  });

  it('hears a change that is taken back in the next frame', async () => {
    const parts = await card('.on { --spring-to: 1 }');
    parts.card.className = 'on';
    await frames(1);
    parts.card.className = '';
    await frames(4);
    await until(() => !parts.card.hasAttribute('data-moving'));
    expect(parts.card.value).to.equal(0);
  });

  it('is not inherited by a nested spring, which has its own', async () => {
    const parts = await card(
      '#card.on { --spring-to: 1 } #inner.on { --spring-to: 5 }',
      '',
      '<spring-value id="inner" duration="40"></spring-value>',
    );
    parts.card.className = 'on';
    await reaches(parts.card, 1);
    expect(parts.inner.value).to.equal(0);
    parts.inner.className = 'on';
    await reaches(parts.inner, 5);
  });

  it('catches up with a change that came under display: none', async () => {
    const parts = await card('.on { --spring-to: 1 }');
    for (const [name, value] of [
      ['on', 1],
      ['', 0],
    ] as const) {
      parts.around.hidden = true;
      await frames();
      parts.card.className = name;
      await frames();
      parts.around.hidden = false;
      await reaches(parts.card, value);
    }
  });

  it('aims a spring that shows its number as text', async () => {
    const parts = await card('.on { --spring-to: 12 }', 'text');
    parts.card.className = 'on';
    await reaches(parts.card, 12);
  });

  it("neither needs nor sets off the author's transitions", async () => {
    const parts = await card('* { transition: none !important } .on { --spring-to: 1 }');
    const events = record(parts.around, 'transitionrun transitionstart transitionend');
    parts.card.className = 'on';
    await reaches(parts.card, 1);
    await frames();
    expect(events).to.deep.equal([]);
  });

  it('gives way to `to`, and is used again when that goes', async () => {
    const parts = await card('#card { --spring-to: 1 }', 'to="2"');
    const heard: number[] = [];
    expect(parts.card.value).to.equal(2);
    parts.card.duration = 0;
    parts.card.addEventListener('motionrest', () => heard.push(parts.card.value));
    parts.card.removeAttribute('to');
    await reaches(parts.card, 1);
    expect(heard).to.deep.equal([1]);
  });

  it('takes a colour, and falls back on `from`', async () => {
    const parts = await card('.on { --spring-to: #fff }', 'from="#000" name="color"');
    parts.card.className = 'on';
    await until(() => getComputedStyle(parts.card).color === 'rgb(255, 255, 255)');
    parts.card.className = '';
    await until(() => getComputedStyle(parts.card).color === 'rgb(0, 0, 0)');
  });

  it('warns about a value that cannot move', async () => {
    const parts = await card('#card { --spring-to: far }');
    expect(parts.card.value).to.equal(0);
    expect(warnings.join()).to.contain('<spring-value> --spring-to is "far"');
  });

  it('aims a spring on an ordinary element too', async () => {
    const { plain } = await mountParts(
      '<style>p:hover { --spring-to: 1 } p.on { --spring-to: 2 }</style><p id="plain">Plain</p>',
    );
    const handle = springValue(plain, { duration: 40 });
    const { x, y } = centerOf(plain);
    await mouse.move(x, y);
    await reaches(plain, 1);
    plain.className = 'on';
    await reaches(plain, 2);
    await expectAsleep();
    handle.destroy();
  });
});
