import { expect } from '@open-wc/testing';
import { expectRefusal, flush, useManualTime } from '../../../test/helpers/core.js';
import { mouse } from '../../../test/helpers/input.js';
import {
  cssNumber,
  expectAsleep,
  frames,
  gap,
  mountParts,
  record,
  scrollPage,
  until,
  useBarePage,
} from '../../../test/helpers/page.js';
import '../../define.js';
import { advance, ScrollVelocity, scrollVelocity } from '../../index.js';

const FRAME = 1000 / 60;
const variables = (element: Element) =>
  ['', '-abs', '-pow', '-raw'].map((suffix) => cssNumber(element, `--scroll-velocity${suffix}`));
const raw = (element: Element) => variables(element)[3];
const onPage = (attributes = '', content = 'Text', after = '') =>
  mountParts(
    `<scroll-velocity id="tag" ${attributes}>${content}</scroll-velocity>${after}${gap(30_000)}`,
  );

/** Scrolls as the browser would within one frame of this length. */
function scrollInFrame(distance: number, ms = FRAME) {
  scrollBy(0, distance);
  document.dispatchEvent(new Event('scroll'));
  advance(ms);
}

describe('<scroll-velocity>', () => {
  useManualTime();
  useBarePage();

  it('writes four variables and has four channels, all 0 at rest', async () => {
    const { tag } = await onPage();
    const events = record(tag);
    expect(variables(tag)).to.deep.equal([0, 0, 0, 0]);
    scrollInFrame(100);
    expect(variables(tag)).to.deep.equal([0.1546, 0.1546, 0.3653, 30.91]);
    expect(Object.values<any>(tag.channels).map((each) => each.get())).to.deep.equal(
      variables(tag),
    );
    advance(5000);
    expect(variables(tag)).to.deep.equal([0, 0, 0, 0]);
    scrollInFrame(-100);
    expect(variables(tag)).to.deep.equal([-0.1546, 0.1546, 0.3653, -30.91]);
    expect(events).to.deep.equal(['motionstart', 'motionrest', 'motionstart']);
  });

  for (const rate of [30, 60, 120]) {
    it(`reads a steady 1,200 px/s as 52.93 at ${rate} Hz`, async () => {
      const { tag } = await onPage();
      for (let count = 0; count < rate * 2; count++) scrollInFrame(1200 / rate, 1000 / rate);
      expect(raw(tag)).to.equal(52.93);
    });
  }

  it('takes its response from its attributes', async () => {
    const { tag } = await onPage(
      'dampening="1" friction="0.5" attraction="80%" max-velocity="50" threshold="10"',
    );
    scrollInFrame(100);
    expect(variables(tag)).to.include.members([0.8, 40]);
    advance(FRAME);
    expect(raw(tag)).to.equal(16);
    advance(FRAME);
    expect(raw(tag)).to.equal(0);
  });

  it('measures against the time since the last scroll, in time mode', async () => {
    const { tag } = await onPage('sample-mode="time"');
    scrollInFrame(100);
    expect(raw(tag)).to.equal(3.71);
  });

  it('clamps a jump of 20,000 px', async () => {
    const { tag } = await onPage();
    scrollInFrame(20_000);
    expect(variables(tag)).to.deep.equal([1, 1, 1, 200]);
  });

  it('keeps its sign in slow scrolling', async () => {
    const { tag } = await onPage();
    for (let count = 0; count < 100; count++) {
      scrollInFrame(count % 30 ? 0 : 1);
      expect(tag.style.cssText).not.to.match(/: -/);
    }
  });

  it('does not take the position it starts or restarts at for a movement', async () => {
    await mountParts(gap(3000));
    scrollTo(0, 1000);
    const { tag } = await onPage();
    advance(FRAME);
    expect(raw(tag)).to.equal(0);
    tag.disabled = true;
    await scrollPage(2000);
    tag.disabled = false;
    await frames();
    advance(FRAME);
    expect(raw(tag)).to.equal(0);
  });

  it('holds 0 under reduced motion', async () => {
    const { tag } = await onPage('reduced-motion="always"');
    scrollInFrame(100);
    expect(variables(tag)).to.deep.equal([0, 0, 0, 0]);
  });

  it('takes no room and writes on the body while it is empty', async () => {
    const { tag } = await onPage('', ' ');
    scrollInFrame(100);
    expect([getComputedStyle(tag).display, raw(document.body)]).to.deep.equal(['contents', 30.91]);
    tag.append('Text');
    await flush();
    expect([getComputedStyle(tag).display, raw(tag), raw(document.body)]).to.deep.equal([
      'block',
      30.91,
      NaN,
    ]);
  });

  it('keeps only the targets near the viewport current', async () => {
    const { near, far } = await onPage(
      'target=".it"',
      '',
      `${gap(300)}<p id="near" class="it">Near</p>${gap(3000)}<p id="far" class="it">Far</p>`,
    );
    scrollInFrame(100);
    expect([near, far, document.body].map(raw)).to.deep.equal([30.91, 0, NaN]);
    scrollInFrame(3000);
    await until(() => raw(far) === 200 && raw(near) === 0);
  });

  it('grows in reading direction in a right-to-left panel', async () => {
    const { panel, tag } = await mountParts(`<div id="panel" dir="rtl" style="overflow: auto">
      <scroll-velocity id="tag" axis="x" style="width: 3000px">Text</scroll-velocity></div>`);
    panel.scrollLeft = -100;
    await frames();
    advance(FRAME);
    expect(raw(tag)).to.equal(30.91);
  });

  it('works as a function', async () => {
    const { root } = await mountParts(`Text${gap(3000)}`);
    const handle = scrollVelocity(root, { maxVelocity: 10 });
    await flush();
    scrollInFrame(100);
    expect(handle.channels.velocity.get()).to.equal(1);
    handle.destroy();
    expect(root.hasAttribute('style')).to.equal(false);
  });

  describe('ScrollVelocity', () => {
    it('writes on the body between `start` and `stop`, and takes new options', async () => {
      await mountParts(gap(3000));
      const velocity = new ScrollVelocity();
      velocity.start();
      velocity.start();
      await flush();
      scrollInFrame(100);
      expect([
        velocity.getVelocity(),
        velocity.getNormalizedVelocity(),
        raw(document.body),
      ]).to.deep.equal([30.91, 0.1546, 30.91]);
      velocity.setOptions({ maxVelocity: 10 });
      expect(velocity.getNormalizedVelocity()).to.be.within(0, 1);
      velocity.stop();
      expect([velocity.getVelocity(), raw(document.body)]).to.deep.equal([0, NaN]);
    });

    it('can write nothing, and can ignore reduced motion', async () => {
      const { target } = await mountParts(
        `<p id="target" data-reduced-motion="always"></p>${gap(3000)}`,
      );
      const velocity = new ScrollVelocity({
        target,
        writeCSSVariables: false,
        respectReducedMotion: false,
      });
      velocity.start();
      await flush();
      scrollInFrame(100);
      expect([velocity.getVelocity(), raw(target)]).to.deep.equal([30.91, NaN]);
      velocity.setOptions({ writeCSSVariables: true, respectReducedMotion: true });
      expect(raw(target)).to.equal(0);
      velocity.stop();
    });

    it('refuses bad options', () => {
      expectRefusal(() => new ScrollVelocity({ friction: 2 }), 'friction');
      expectRefusal(() => new ScrollVelocity({ target: 'p' as never }), 'target');
    });
  });
});

describe('<scroll-velocity> in real time', () => {
  useBarePage();

  it('answers the wheel, and sleeps afterwards', async () => {
    const { tag } = await onPage('friction="0.5"');
    const heard: number[] = [];
    tag.subscribe((velocity) => heard.push(velocity));
    await mouse.move(100, 100);
    await mouse.wheel(0, 120);
    await until(() => heard.length > 1 && heard.at(-1) === 0);
    expect(Math.max(...heard)).to.be.above(0);
    await until(() => !tag.hasAttribute('data-moving'));
    await expectAsleep();
  });
});
