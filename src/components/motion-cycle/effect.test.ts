import { expect } from '@open-wc/testing';
import { press } from '../../../test/helpers/commands.js';
import { flush, play, useManualTime } from '../../../test/helpers/core.js';
import { FORMS, mountForm } from '../../../test/helpers/forms.js';
import { centerOf, keys, mouse } from '../../../test/helpers/input.js';
import {
  captureWarnings,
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
import { motionCycle, MotionCycleElement } from '../../index.js';

const WORDS = [40, 120, 80].map((width) => `<b style="width:${width}px">${width}</b>`).join('');
const LINKS = '<p><a href="#one">One</a></p><p><a href="#two">Two</a></p>';
const QUICK = { interval: 1000, duration: 100 };

async function cycle(options = {}, content = WORDS, form = 'tag') {
  const markup = `${gap(50)}<button id="before">Before</button><x-x id="box">${content}</x-x><button id="after">After</button>${gap(3000)}`;
  const parts = await mountForm(form, 'motion-cycle', markup, options);
  await frames();
  return parts;
}

const pageOf = (box) => [...box.children].findIndex((each) => each.hasAttribute('data-current'));
const seenIn = (box) =>
  [...box.children].map((each) => getComputedStyle(each).visibility === 'visible');
const widthOf = (box) => box.getBoundingClientRect().width;

async function pagesOver(box, turns) {
  const pages = [];
  while (pages.length < turns) {
    await play(1020, 340);
    pages.push(pageOf(box));
  }
  return pages;
}

describe('<motion-cycle>', () => {
  useBarePage();
  useManualTime();
  const warnings = captureWarnings();
  afterEach(() => expect(warnings.splice(0)).to.deep.equal([]));

  for (const form of FORMS) {
    it(`shows its first child at once, and then each in turn in one cell (${form})`, async () => {
      const { box } = await cycle(QUICK, WORDS, form);
      expect(box instanceof MotionCycleElement).to.equal(form === 'tag');
      expect(getComputedStyle(box).display).to.equal(form === 'tag' ? 'inline-grid' : 'grid');
      expect(new Set([...box.children].map((each) => each.offsetTop)).size).to.equal(1);
      expect(seenIn(box)).to.deep.equal([true, false, false]);
      expect(document.getAnimations()).to.deep.equal([]);
      expect(await pagesOver(box, 4)).to.deep.equal([1, 2, 0, 1]);
      await play(200);
      expect(seenIn(box)).to.deep.equal([false, true, false]);
    });

    it(`springs to the width of the child on show with fit (${form})`, async () => {
      const { box } = await cycle({ interval: 0, fit: true }, WORDS, form);
      expect(widthOf(box)).to.equal(40);
      press(box, 'next');
      expect(widthOf(box)).to.equal(40);
      await play(100);
      expect(widthOf(box)).to.be.within(45, 115);
      await play(3000, 100);
      expect(widthOf(box)).to.equal(120);
      expect([box.style.width, box.children[1].style.width]).to.deep.equal(['', '120px']);
      expect(box.hasAttribute('data-moving')).to.equal(false);
    });
  }

  it('keeps an inline element inline, on the baseline of its text', async () => {
    const { root, word } = await mountParts(`<h1><b id="word">For</b>
      <span><b>you</b><b>all</b></span> <span style="display:inline-block"><b>me</b><b>us</b></span></h1>`);
    const textTop = (element) => {
      const range = new Range();
      range.selectNodeContents(element);
      return range.getBoundingClientRect().top;
    };
    for (const span of root.querySelectorAll('span')) {
      const handle = motionCycle(span);
      await frames();
      expect(getComputedStyle(span).display).to.equal('inline-grid');
      expect(textTop(span.firstChild)).to.be.closeTo(textTop(word), 0.5);
      handle.destroy();
    }
  });

  it('turns every 2500 ms, with a fade-up while the one before fades out', async () => {
    const { box, after } = await cycle();
    const [first, second] = box.children;
    const { left } = after.getBoundingClientRect();
    await play(2400, 100);
    expect(box.value).to.equal(0);
    await play(160);
    expect(box.channels.page.get()).to.equal(1);
    expect(seenIn(box)).to.deep.equal([true, true, false]);
    for (const child of [first, second]) expect(cssNumber(child, 'opacity')).to.be.within(0.1, 0.9);
    expect(second.getBoundingClientRect().top).to.be.above(first.getBoundingClientRect().top + 2);
    expect([first.inert, second.inert]).to.deep.equal([true, false]);
    expect([widthOf(box), after.getBoundingClientRect().left]).to.deep.equal([120, left]);
  });

  it('takes a preset, a distance, an easing, a spring and keyframes', async () => {
    const linear = { preset: 'slide-right', distance: 100, duration: 200, easing: 'linear' };
    const { box } = await cycle(linear);
    await mountParts('<style>@keyframes spin { from { rotate: 90deg } }</style>');
    press(box, 'next');
    await play(100);
    expect(cssNumber(box.children[1], 'translate')).to.be.closeTo(50, 1);
    box.preset = 'spin';
    await flush();
    press(box, 'next');
    await play(100);
    expect(cssNumber(box.children[2], 'rotate')).to.be.closeTo(45, 1);
    Object.assign(box, { easing: undefined, duration: undefined, spring: 'wobbly' });
    await flush();
    press(box, 'next');
    await play(280);
    expect(cssNumber(box.children[0], 'rotate')).to.be.below(0);
  });

  it('cuts with the preset none', async () => {
    const { box } = await cycle({ preset: 'none' });
    press(box, 'next');
    expect(seenIn(box)).to.deep.equal([false, true, false]);
  });

  it('ends on the last child after its extra rounds, and starts over on play', async () => {
    const { box } = await cycle({ ...QUICK, repeat: 1 });
    expect(await pagesOver(box, 7)).to.deep.equal([1, 2, 0, 1, 2, 2, 2]);
    press(box, 'play');
    expect(await pagesOver(box, 2)).to.deep.equal([1, 2]);
  });

  it('is turned only by buttons with an interval of 0, and they go round', async () => {
    const { box } = await cycle({ interval: 0 });
    const { next, dot } =
      await mountParts(`<button id="next" commandfor="box" command="--sw-next"></button>
      <button id="dot" commandfor="box" command="--sw-page" value="2"></button>`);
    const events = record(box);
    expect(await pagesOver(box, 3)).to.deep.equal([0, 0, 0]);
    press(box, 'previous');
    await flush();
    expect([pageOf(box), next.ariaDisabled, dot.ariaCurrent]).to.deep.equal([2, 'false', 'true']);
    next.click();
    expect(pageOf(box)).to.equal(0);
    dot.click();
    await play(1000, 100);
    expect(seenIn(box)).to.deep.equal([false, false, true]);
    expect(events).to.deep.equal(['motionstart', 'motionrest']);
  });

  it('obeys paused, and the play and pause buttons', async () => {
    const { box } = await cycle({ ...QUICK, paused: true });
    expect(await pagesOver(box, 1)).to.deep.equal([0]);
    press(box, 'toggle');
    expect(await pagesOver(box, 1)).to.deep.equal([1]);
    press(box, 'pause');
    expect(await pagesOver(box, 1)).to.deep.equal([1]);
    box.paused = false;
    expect(await pagesOver(box, 1)).to.deep.equal([2]);
  });

  it('waits out of view and under the mouse', async () => {
    const { box } = await cycle(QUICK);
    await scrollPage(1000);
    await frames();
    expect(await pagesOver(box, 1)).to.deep.equal([0]);
    await scrollPage(0);
    await mouse.move(centerOf(box).x, centerOf(box).y);
    await frames();
    expect(await pagesOver(box, 1)).to.deep.equal([0]);
    await mouse.move(700, 500);
    await frames();
    expect(await pagesOver(box, 1)).to.deep.equal([1]);
  });

  it('waits while it holds the focus, and keeps Tab from the others', async () => {
    const { box, after } = await cycle(QUICK, LINKS);
    box.querySelector('a').focus();
    expect(await pagesOver(box, 1)).to.deep.equal([0]);
    await keys.press('Tab');
    expect(document.activeElement.id).to.equal(after.id);
    expect(await pagesOver(box, 1)).to.deep.equal([1]);
  });

  it('hands the focus on when a button inside a child turns it', async () => {
    const slide = '<p><button commandfor="box" command="--sw-next">Next</button></p>';
    const { box } = await cycle(QUICK, slide.repeat(2));
    box.querySelector('button').focus();
    await keys.press('Enter');
    await until(() => pageOf(box) === 1);
    expect(box.lastChild.contains(document.activeElement)).to.equal(true);
  });

  it('is not announced by a live region around it', async () => {
    const { box } = await mountParts(
      `<p role="status"><motion-cycle id="box">${WORDS}</motion-cycle></p>`,
    );
    expect(box.getAttribute('aria-live')).to.equal('off');
  });

  it('lets children come and go, and skips hidden ones', async () => {
    const { box } = await cycle(QUICK);
    const [first, second, third] = box.children;
    box.insertAdjacentHTML('afterbegin', '<b>New</b>');
    await flush();
    expect([box.value, ...seenIn(box)]).to.deep.equal([1, false, true, false, false]);
    first.remove();
    await flush();
    expect(first.getAttributeNames()).to.deep.equal(['style']);
    expect(second.hasAttribute('data-current')).to.equal(true);
    third.hidden = true;
    expect(await pagesOver(box, 2)).to.deep.equal([0, 1]);
  });

  it('is turned only by buttons under reduced motion, with no motion', async () => {
    const { box } = await cycle({ ...QUICK, fit: true, 'reduced-motion': 'always' });
    expect(await pagesOver(box, 1)).to.deep.equal([0]);
    press(box, 'next');
    expect([widthOf(box), ...seenIn(box)]).to.deep.equal([120, false, true, false]);
    expect(document.getAnimations()).to.deep.equal([]);
  });

  it('takes no line break for a child', async () => {
    const { box } = await cycle(QUICK, '<b>One</b><br><b>Two</b>');
    expect(await pagesOver(box, 2)).to.deep.equal([2, 0]);
  });

  it('starts over at one press of the toggle, after its last round', async () => {
    const { box } = await cycle({ ...QUICK, repeat: 0 });
    expect(await pagesOver(box, 3)).to.deep.equal([1, 2, 2]);
    press(box, 'toggle');
    expect([pageOf(box), ...(await pagesOver(box, 1))]).to.deep.equal([0, 1]);
  });

  for (const [where, [start, end]] of Object.entries({
    'under a paused clock': ['<motion-clock paused>', '</motion-clock>'],
    "in a headline's gradient": ['<h1 style="background: red; background-clip: text">', '</h1>'],
  })) {
    it(`turns at once ${where}`, async () => {
      const { box } = await mountParts(
        `${start}<motion-cycle id="box">${WORDS}</motion-cycle>${end}`,
      );
      await frames();
      press(box, 'next');
      expect([...seenIn(box), cssNumber(box.children[1], 'opacity')]).to.deep.equal([
        false,
        true,
        false,
        1,
      ]);
    });
  }

  it('fits a short child beside one that is wider than the window', async () => {
    const content = `<b style="width: 40px">Short</b><b>${'long '.repeat(60)}</b>`;
    const { box } = await cycle({ fit: true }, content);
    expect(widthOf(box)).to.equal(40);
  });

  it('shows its first child when it is off', async () => {
    const { box } = await cycle(QUICK);
    await pagesOver(box, 1);
    box.disabled = true;
    expect(await pagesOver(box, 1)).to.deep.equal([0]);
    expect(seenIn(box)).to.deep.equal([true, false, false]);
  });

  for (const [name, value] of Object.entries({ preset: 'melt', interval: 'soon', repeat: -1 })) {
    it(`warns once of a bad ${name}, and still shows and turns`, async () => {
      const { box } = await cycle({ [name]: value });
      expect(warnings).to.have.length(1);
      await play(3400, 100);
      expect(seenIn(box)).to.deep.equal([false, true, false]);
      expect(warnings).to.have.length(1);
      expect(warnings.pop()).to.contain(`${name} is "${value}"`);
    });
  }
});

describe('<motion-cycle> in real time', () => {
  useBarePage();

  it('needs no frames between turns, and obeys a clock', async () => {
    const { box, clock } = await mountParts(`${gap(50)}<motion-clock id="clock">
      <motion-cycle id="box" interval="100s" duration="20s" repeat="0">${WORDS}</motion-cycle></motion-clock>`);
    await expectAsleep();
    Object.assign(clock, { scale: 500, paused: true });
    await new Promise((resolve) => setTimeout(resolve, 400));
    expect(box.value).to.equal(0);
    clock.paused = false;
    await until(() => box.value === 2 && !box.hasAttribute('data-moving'));
    await expectAsleep();
  });
});
