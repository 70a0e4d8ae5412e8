// The ways in which reveals commonly fail. Those that need a whole page are in test/pages.
import { expect } from '@open-wc/testing';
import { useManualTime } from '../../../test/helpers/core.js';
import {
  centerOf,
  itWith,
  keys,
  mouse,
  setPrint,
  setViewport,
} from '../../../test/helpers/input.js';
import {
  cssNumber,
  expectStyles,
  frames,
  gap,
  mountParts,
  record,
  scrollPage,
  until,
  useBarePage,
} from '../../../test/helpers/page.js';
import '../../define.js';
import { advance } from '../../index.js';

const opacity = (element: Element) => cssNumber(element, 'opacity');
const isRevealed = (element: Element) => element.hasAttribute('data-revealed');
const reveal = (attributes = '', content = gap(100)) =>
  `<reveal-on-view id="tag" ${attributes}>${content}</reveal-on-view>`;

async function expectToReveal(element: Element) {
  await until(() => isRevealed(element));
  advance(2000);
  expect(opacity(element)).to.equal(1);
}

describe('A reveal', () => {
  useManualTime();
  useBarePage();

  it('reveals where it now is, after the layout has shifted', async () => {
    const { root, tag } = await mountParts(gap(1000) + reveal() + gap(1000));
    root.firstChild.style.height = '2000px';
    await scrollPage(800);
    expect(isRevealed(tag)).to.equal(false);
    await scrollPage(0);
    root.firstChild.style.height = '100px';
    await expectToReveal(tag);
  });

  async function expectNoSidewaysScroll(
    markup: string,
    scrollerOf = (_) => document.documentElement,
  ) {
    const parts = await mountParts(markup);
    const scroller = scrollerOf(parts);
    await until(() => isRevealed(parts.tag));
    for (const ms of [0, 100, 1000]) {
      advance(ms);
      const { scrollWidth, clientWidth, clientHeight, offsetHeight } = scroller;
      const isClipped = /hidden|clip/.test(getComputedStyle(scroller).overflowX);
      expect(isClipped || scrollWidth === clientWidth, `after ${ms} ms`).to.equal(true);
      expect(clientHeight, 'room above any scrollbar').to.equal(
        parts.panel ? offsetHeight : innerHeight,
      );
    }
    expect(getComputedStyle(scroller).overflowX).to.match(/visible|auto/);
    expect(getComputedStyle(document.body).overflowX).to.equal('visible');
  }

  itWith('narrowViewport')('adds no sideways scrollbar at 360 px', async () => {
    await setViewport(360, 600);
    await expectNoSidewaysScroll(reveal('preset="slide-right"'));
  });

  it('adds no sideways scrollbar as it zooms out, or slides in right to left', async () => {
    await expectNoSidewaysScroll(reveal('preset="zoom-out"'));
    document.dir = 'rtl';
    await expectNoSidewaysScroll(reveal('preset="slide-left"')).finally(() => (document.dir = ''));
  });

  it('adds no sideways scrollbar to a panel', () =>
    expectNoSidewaysScroll(
      `<div id="panel" style="overflow: auto; height: 200px">${reveal('preset="slide-right"')}</div>`,
      ({ panel }) => panel,
    ));

  it('leaves the page scrollable, and sticky headers stuck, while it slides in', async () => {
    const { header, tag } = await mountParts(
      `<header id="header" style="position: sticky; top: 0">Header</header>${gap(1000)}${reveal('preset="slide-right"')}${gap(1000)}`,
    );
    await scrollPage(800);
    await until(() => isRevealed(tag));
    await scrollPage(850);
    expect([scrollY, header.getBoundingClientRect().top]).to.deep.equal([850, 0]);
  });

  it('reveals a short footer with a negative margin, once the page can scroll no further', async () => {
    const { tag } = await mountParts(gap(2000) + reveal('margin="-200px"', gap(40)));
    await scrollPage(1430);
    expect(isRevealed(tag)).to.equal(false);
    await scrollPage(9000);
    await expectToReveal(tag);
  });

  it('reveals a short header with a negative margin', async () => {
    await expectToReveal((await mountParts(reveal('margin="-200px"', gap(40)) + gap(2000))).tag);
  });

  it('reveals the last block of a page that scrolls in a panel, with a negative margin', async () => {
    const { panel, tag } = await mountParts(
      `<div id="panel" style="height: 100vh; overflow: auto">${gap(2000)}${reveal('margin="-200px"', gap(40))}</div>`,
    );
    panel.scrollTop = 9000;
    await expectToReveal(tag);
  });

  for (const threshold of [0.5, 1]) {
    it(`reveals a block several viewports tall, with a threshold of ${threshold}`, async () => {
      const { tag } = await mountParts(gap(1000) + reveal(`threshold="${threshold}"`, gap(4000)));
      await scrollPage(500);
      expect(isRevealed(tag)).to.equal(false);
      await scrollPage(420 + 600 * threshold);
      await expectToReveal(tag);
    });
  }

  it('reveals a block of zero height', async () => {
    const { tag } = await mountParts(gap(1000) + reveal('threshold="0.5"', '') + gap(1000));
    await scrollPage(800);
    await expectToReveal(tag);
  });

  it('reveals on the movement of a panel, also when it is taller than that', async () => {
    const { panel, tag } = await mountParts(
      `<div id="panel" style="height: 100px; overflow: auto">${gap(200)}${reveal('threshold="0.5"', gap(500))}</div>`,
    );
    panel.scrollTop = 110;
    await frames();
    expect(isRevealed(tag)).to.equal(false);
    panel.scrollTop = 200;
    await expectToReveal(tag);
  });

  it('reveals on the movement of a sideways carousel', async () => {
    const { panel, tag } =
      await mountParts(`<div id="panel" style="display: flex; width: 300px; overflow: auto">
      <div style="flex: 0 0 400px"></div>${reveal('style="flex: 0 0 200px"')}</div>`);
    expect(isRevealed(tag)).to.equal(false);
    panel.scrollLeft = 300;
    await expectToReveal(tag);
  });

  it('reveals when its dialog opens', async () => {
    const { dialog, tag } = await mountParts(`<dialog id="dialog">${reveal('', 'Text')}</dialog>`);
    expect(isRevealed(tag)).to.equal(false);
    dialog.showModal();
    await expectToReveal(tag);
  });

  it('leaves nothing in the way of a hover transform or a fixed child', async () => {
    const { tag, fixed } = await mountParts(`<style>
      #tag { transition: transform 20ms } #tag:hover { transform: translateX(10px) }</style>
      ${gap(100)}${reveal('', `${gap(100)}<i id="fixed" style="position: fixed; top: 0"></i>`)}`);
    await expectToReveal(tag);
    expect(fixed.getBoundingClientRect().top).to.equal(0);
    expectStyles(tag, { transform: 'none', translate: 'none', willChange: 'auto' });
    const { x, y } = centerOf(tag);
    await mouse.move(x, y);
    await until(() => tag.getBoundingClientRect().left === 10);
  });

  const cards = (columns: number) =>
    reveal(
      `stagger style="display: grid; grid-template-columns: repeat(${columns}, 1fr)"`,
      gap(columns > 4 ? 50 : 700).repeat(40),
    );

  it('starts the last row of 40 staggered cards at once, after a jump to it', async () => {
    const { tag } = await mountParts(cards(4));
    await scrollPage(9000);
    await until(() => isRevealed(tag.lastChild));
    advance(20);
    expect(opacity(tag.children[36])).to.be.above(0.01);
    expect(opacity(tag.children[37])).to.equal(0.01);
  });

  it('starts all of 40 cards that enter together within a second', async () => {
    const { tag } = await mountParts(cards(10));
    await until(() => isRevealed(tag.lastChild));
    advance(1001);
    expect(opacity(tag.lastChild)).to.be.above(0.01);
  });

  itWith('print')('shows everything in print', async () => {
    const { tag } = await mountParts(gap(2000) + reveal());
    await setPrint(true);
    expect(opacity(tag)).to.equal(1);
  });

  it('ends all waiting and all entrances just before printing', async () => {
    const { tag } = await mountParts(
      reveal('stagger delay="5s" name="--shown"', gap(2000).repeat(2)),
    );
    dispatchEvent(new Event('beforeprint'));
    await frames();
    expect([...tag.children].map(opacity)).to.deep.equal([1, 1]);
    expect(cssNumber(tag.lastChild, '--shown')).to.equal(1);
  });

  it('can be tabbed into while it waits, and then shows at once', async () => {
    const { first, tag, field } = await mountParts(
      `<input id="first">${gap(2000)}${reveal('delay="5s"', '<input id="field">')}`,
    );
    first.focus();
    await keys.press('Tab');
    await until(() => document.activeElement === field);
    expect(opacity(tag)).to.equal(1);
    await until(() => scrollY > 0);
    await frames(4);
    expect(opacity(tag)).to.equal(1);
  });

  // WebKit's window never has the focus in these tests, so `:focus-within` matches nothing there.
  it('stays shown while it holds the focus, in view or not', async () => {
    const { tag, field } = await mountParts(gap(1000) + reveal('delay="5s"', '<input id="field">'));
    field.focus({ preventScroll: true });
    await scrollPage(1000);
    await scrollPage(0);
    await frames(4);
    expect(opacity(tag)).to.equal(1);
  });

  it('stays shown while it holds the focus, wherever its sequence goes', async () => {
    const { tag, field, slider } = await mountParts(
      `<input id="slider" type="range" min="0" max="1" step="any" value="0">
      <motion-sequence follow="#slider">${reveal('delay="5s"', '<input id="field">')}</motion-sequence>`,
    );
    field.focus();
    slider.value = 0.1;
    slider.dispatchEvent(new Event('input', { bubbles: true }));
    await frames();
    advance(100);
    expect(opacity(tag)).to.equal(1);
  });

  it('shows at once when what is slotted into it takes focus', async () => {
    const { host, field } = await mountParts(`${gap(2000)}<div id="host"><input id="field"></div>`);
    host.attachShadow({ mode: 'open' }).innerHTML = reveal('', '<slot></slot>');
    await frames();
    expect(opacity(host.shadowRoot.firstChild)).to.equal(0);
    field.focus({ preventScroll: true });
    expect(opacity(host.shadowRoot.firstChild)).to.equal(1);
    await frames(4);
    expect(opacity(host.shadowRoot.firstChild)).to.equal(1);
  });

  for (const attributes of ['', 'exit', 'exit preset="fade-down"', 'exit preset="scale-in"']) {
    it(`does not flicker on its threshold, with ${attributes || 'no exit'}`, async () => {
      const { tag } = await mountParts(
        gap(1000) + reveal(`duration="100" ${attributes}`) + gap(1000),
      );
      const events = record(tag, 'reveal conceal');
      await scrollPage(417);
      await until(() => isRevealed(tag));
      for (let step = 0; step < 4; step++) {
        await frames();
        advance(60);
      }
      expect([events, opacity(tag)]).to.deep.equal([['reveal'], 1]);
    });
  }
});
