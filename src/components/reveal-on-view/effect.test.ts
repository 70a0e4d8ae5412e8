import { expect } from '@open-wc/testing';
import { expectRefusal, flush, useManualTime } from '../../../test/helpers/core.js';
import {
  captureWarnings,
  cssNumber,
  expectAsleep,
  expectStyles,
  gap,
  mount,
  mountParts,
  record,
  scrollPage,
  until,
  useBarePage,
} from '../../../test/helpers/page.js';
import '../../define.js';
import { advance, registerPreset, revealOnView, springCurve } from '../../index.js';

const LINEAR = 'duration="100" easing="linear"';
const opacity = (element: Element) => cssNumber(element, 'opacity');
const isRevealed = (element: Element) => element.hasAttribute('data-revealed');

/** A 100 px block that waits 1,000 px down a long page. */
async function waiting(attributes: string, css = '') {
  const { tag } = await mountParts(`<style>${css}</style>${gap(1000)}
    <reveal-on-view id="tag" style="width: 100px; margin-left: 100px" ${attributes}>${gap(100)}</reveal-on-view>${gap(2000)}`);
  return tag;
}

async function entering(attributes: string, css = '') {
  const tag = await waiting(attributes, css);
  await scrollPage(800);
  await until(() => isRevealed(tag));
  return tag;
}

describe('<reveal-on-view>', () => {
  useManualTime();
  useBarePage();
  const warnings = captureWarnings();

  it('waits with opacity 0 and nothing else', async () => {
    const tag = await waiting('');
    expectStyles(tag, { opacity: '0', translate: 'none', visibility: 'visible' });
    expect([tag.value, isRevealed(tag)]).to.deep.equal([0, false]);
  });

  /** Halfway in: the left, top and width of its box, from where it rests. */
  const PRESETS = {
    'preset="fade"': [0, 0, 0],
    '': [0, 12, 0],
    'preset="Fade Down"': [0, -12, 0],
    'preset="slideLeft"': [-16, 0, 0],
    'preset="slide_right"': [16, 0, 0],
    'preset="scale-in"': [2, 2, -4],
    'preset="zoom-out"': [-2, -2, 4],
    'distance="100px"': [0, 50, 0],
  };
  for (const [attributes, shifts] of Object.entries(PRESETS)) {
    it(`fades in from its own side with ${attributes || 'the default preset'}`, async () => {
      const tag = await entering(`${attributes} ${LINEAR}`);
      advance(50);
      const { left, top, width } = tag.getBoundingClientRect();
      expect(
        [left - 100, top - 200, width - 100].map((each) => Math.round(each) + 0),
      ).to.deep.equal(shifts);
      expect([opacity(tag), tag.value]).to.deep.equal([0.505, 0.5]);
      advance(50);
      expect([opacity(tag), tag.getAnimations().length]).to.deep.equal([1, 0]);
    });
  }

  it('sharpens with blur-in', async () => {
    const tag = await entering(`preset="blur-in" ${LINEAR}`);
    advance(50);
    expect(getComputedStyle(tag).filter).to.equal('blur(3px)');
  });

  it("ends on the author's opacity, and adds to the author's translate", async () => {
    const tag = await entering(LINEAR, '#tag { opacity: 0.8; translate: 5px 10px }');
    advance(50);
    expectStyles(tag, { opacity: '0.405', translate: '5px 22px' });
  });

  it('takes 600 ms by default, after its delay', async () => {
    const tag = await entering('delay="0.2s"');
    advance(199);
    expect(opacity(tag)).to.equal(0.01);
    advance(600);
    expect(tag.hasAttribute('data-moving')).to.equal(true);
    advance(1);
    expect(tag.hasAttribute('data-moving')).to.equal(false);
  });

  it('moves as a spring, given spring attributes', async () => {
    const tag = await entering('spring="wobbly" distance="100"');
    advance(280);
    const { value } = springCurve({ from: 100, to: 0, spring: 'wobbly' }).at(280);
    expect(value).to.be.below(-5);
    expect(tag.getBoundingClientRect().top - 200).to.be.closeTo(value, 1);
  });

  it('hides nothing with preset="none", and writes --reveal', async () => {
    const tag = await waiting(`preset="none" ${LINEAR}`);
    expect([opacity(tag), cssNumber(tag, '--reveal')]).to.deep.equal([1, 0]);
    await scrollPage(800);
    await until(() => isRevealed(tag));
    advance(25);
    expect([opacity(tag), cssNumber(tag, '--reveal')]).to.deep.equal([1, 0.25]);
  });

  it('writes its `name` on its `target`', async () => {
    const other = await mount('<p id="other" hidden></p>');
    await entering(`name="--Shown" target="#other" ${LINEAR}`);
    advance(25);
    expect(cssNumber(other, '--Shown')).to.equal(0.25);
  });

  for (const body of [
    'from { opacity: 0; rotate: 90deg }',
    'from { opacity: 0; rotate: 90deg } to { opacity: 1; rotate: 0deg }',
  ]) {
    it(`plays the author's @keyframes { ${body} }`, async () => {
      const tag = await entering(`preset="spinIn" ${LINEAR}`, `@keyframes spinIn { ${body} }`);
      advance(50);
      expectStyles(tag, { opacity: '0.505', rotate: '45deg' });
    });
  }

  it("keeps the author's own animation running", async () => {
    const tag = await waiting(
      `preset="drop" ${LINEAR}`,
      '@keyframes drop { from { translate: 0 -9px } } @keyframes glow { to { color: red } } #tag { animation: glow 9s infinite }',
    );
    const own = tag.getAnimations();
    await scrollPage(800);
    await until(() => isRevealed(tag));
    advance(100);
    expect(tag.getAnimations()).to.have.members(own);
  });

  it('plays registered presets', async () => {
    registerPreset('turn', { keyframes: [{ rotate: '20deg' }, { rotate: '0deg' }] });
    registerPreset('alias', { keyframes: 'lean' });
    const { one, two } = await mountParts(`<style>@keyframes lean { from { rotate: 8deg } }</style>
      <reveal-on-view id="one" preset="turn" ${LINEAR}>One</reveal-on-view>
      <reveal-on-view id="two" preset="alias" ${LINEAR}>Two</reveal-on-view>`);
    await until(() => isRevealed(one) && isRevealed(two));
    advance(50);
    expect([cssNumber(one, 'rotate'), cssNumber(two, 'rotate')]).to.deep.equal([10, 4]);
    expectRefusal(() => registerPreset('empty', { keyframes: [] }), 'keyframes');
    expectRefusal(() => registerPreset('?', { keyframes: 'lean' }), 'name');
  });

  it('warns about a preset that nobody has named, and fades up', async () => {
    const tag = await entering(`preset="fade-upp" ${LINEAR}`);
    advance(50);
    expect(tag.getBoundingClientRect().top).to.equal(212);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/<reveal-on-view> preset is "fade-upp", but must be .*fade-up/);
  });

  for (const [attributes, scroll] of [
    ['', 415],
    ['threshold="60%"', 460],
    ['margin="-100px"', 515],
    ['margin="0 0 50% 0"', 115],
  ] as const) {
    it(`starts at a scroll of ${scroll} with ${attributes || 'the default threshold'}`, async () => {
      const tag = await waiting(attributes);
      await scrollPage(scroll - 4);
      expect(isRevealed(tag)).to.equal(false);
      await scrollPage(scroll + 2);
      await until(() => isRevealed(tag));
    });
  }

  it('resets only when wholly out of view, and plays again', async () => {
    const tag = await entering(LINEAR);
    const events = record(tag, 'reveal conceal');
    const bubbled = record(tag.parentElement, 'reveal conceal');
    advance(100);
    await scrollPage(405);
    expect(opacity(tag)).to.equal(1);
    await scrollPage(0);
    await until(() => opacity(tag) === 0);
    await scrollPage(800);
    await until(() => isRevealed(tag));
    expect([events, bubbled]).to.deep.equal([['conceal', 'reveal'], []]);
  });

  it('stays with `once`, which wins over `exit`', async () => {
    const tag = await entering(`once exit ${LINEAR}`);
    advance(100);
    for (const top of [405, 0]) await scrollPage(top);
    advance(100);
    expect([opacity(tag), isRevealed(tag)]).to.deep.equal([1, true]);
  });

  it('plays backwards below its threshold, with `exit`', async () => {
    const tag = await entering(`exit threshold="0.5" ${LINEAR}`);
    advance(100);
    await scrollPage(430);
    await until(() => !isRevealed(tag));
    advance(25);
    expect(opacity(tag)).to.equal(0.7525);
    advance(75);
    expect([opacity(tag), tag.getAnimations().length]).to.deep.equal([0, 0]);
  });

  it('is never hidden under reduced motion, and its progress is 1', async () => {
    const tag = await waiting('reduced-motion="always" name="--shown"');
    expect([opacity(tag), tag.value, cssNumber(tag, '--shown')]).to.deep.equal([1, 1, 1]);
  });

  it('does not hide what is on screen when it is switched on', async () => {
    const tag = await entering('disabled');
    tag.disabled = false;
    await scrollPage(810);
    expect(opacity(tag)).to.equal(1);
  });

  it('staggers its children, with events of their own, and gives debris no slot', async () => {
    const { tag, one, two } =
      await mountParts(`${gap(1000)}<reveal-on-view id="tag" stagger delay="20" ${LINEAR}>
      <div id="one">One</div><br><p>&nbsp;</p><p><br></p><div id="two">Two</div></reveal-on-view>`);
    const events = [tag, one, two].map((each) => record(each, 'reveal'));
    expect([tag, one, two].map(opacity)).to.deep.equal([1, 0, 0]);
    await scrollPage(1000);
    await until(() => isRevealed(two));
    advance(110);
    expect([one, two].map(opacity)).to.deep.equal([0.901, 0.109]);
    expect(events).to.deep.equal([[], ['reveal'], ['reveal']]);
  });

  it('reveals a staggered child that comes later, and releases one that leaves', async () => {
    const { root, tag, far } = await mountParts(
      `<reveal-on-view id="tag" stagger ${LINEAR}><div id="far" style="margin-top: 2000px">Far</div></reveal-on-view>`,
    );
    tag.insertAdjacentHTML('afterbegin', '<div>New</div>');
    root.append(far);
    await flush();
    expect(opacity(far)).to.equal(1);
    await until(() => isRevealed(tag.firstChild));
    advance(50);
    expect(opacity(tag.firstChild)).to.equal(0.505);
  });

  it('works as a function, which leaves nothing behind', async () => {
    const element = await mount('<p>Text</p>');
    const handle = revealOnView(element, { duration: 100, easing: (t) => t * t });
    expect(opacity(element)).to.equal(0);
    await until(() => isRevealed(element));
    advance(50);
    expect(handle.channels.progress.get()).to.equal(0.25);
    expect(opacity(element)).to.be.closeTo(0.25, 0.01);
    handle.destroy();
    expect([element.outerHTML, opacity(element)]).to.deep.equal(['<p>Text</p>', 1]);
  });
});

describe('<reveal-on-view> on the compositor', () => {
  useBarePage();

  it('asks for no frames until someone subscribes', async () => {
    const tag = await entering('duration="60s"');
    await expectAsleep();
    const heard: number[] = [];
    tag.subscribe((progress) => heard.push(progress));
    await until(() => heard.length > 2);
  });
});
