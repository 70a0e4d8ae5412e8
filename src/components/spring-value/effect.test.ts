import { expect } from '@open-wc/testing';
import { expectRefusal, flush, play, useManualTime, watch } from '../../../test/helpers/core.js';
import {
  captureWarnings,
  cssNumber,
  expectAsleep,
  frames,
  gap,
  mount,
  mountParts,
  record,
  scrollPage,
  until,
  useBarePage,
} from '../../../test/helpers/page.js';
import '../../define.js';
import { advance, registerSpring, springCurve, springValue } from '../../index.js';

const LINEAR = 'duration="100" easing="linear"';
const spring = (attributes: string, content = '') =>
  mount(`<spring-value ${attributes}>${content}</spring-value>`);
const shown = (element: Element) => cssNumber(element, '--spring-value');

describe('<spring-value>', () => {
  useManualTime();
  useBarePage();
  const warnings = captureWarnings();

  it('starts at its target, at rest, unless it has a `from`', async () => {
    for (const [attributes, value] of [
      ['', 0],
      ['to="5"', 5],
      ['from="3"', 3],
    ] as const) {
      const element = await spring(attributes);
      expect([element.value, shown(element)]).to.deep.equal([value, value]);
      expect(element.hasAttribute('data-moving')).to.equal(false);
    }
  });

  const SETTINGS = {
    '': {},
    'spring="Wobbly"': { spring: 'wobbly' },
    'stiffness="300" damping="10" mass="2"': { stiffness: 300, damping: 10, mass: 2 },
    'tension="300" friction="10"': { stiffness: 300, damping: 10 },
    'duration="0.5s" bounce="30%"': { duration: 500, bounce: 0.3 },
    'spring="wobbly" clamp': { spring: 'wobbly', clamp: true },
    'precision="30"': { precision: 30 },
    'initial-velocity="-900"': { velocity: -900 },
  };
  for (const [attributes, settings] of Object.entries(SETTINGS)) {
    it(`moves as the spring of ${attributes || 'no attributes'} does`, async () => {
      const element = await spring(`from="0" to="100" velocity-name="--speed" ${attributes}`);
      const { value, velocity } = springCurve({ from: 0, to: 100, ...settings }).at(300);
      advance(300);
      expect(shown(element)).to.be.closeTo(value, 1e-3);
      expect(cssNumber(element, '--speed')).to.be.closeTo(velocity, 1e-3);
      expect(element.channels.velocity.get()).to.be.closeTo(velocity, 1e-6);
    });
  }

  it('takes a spring that a script has registered', async () => {
    registerSpring('Even', { duration: 100, easing: 'linear' });
    const element = await spring('from="0" to="1" spring="Even"');
    advance(50);
    expect(shown(element)).to.equal(0.5);
  });

  it('keeps its velocity for a new target, and reports one motion', async () => {
    const element = await spring('to="0"');
    const events = record(element);
    element.to = 100;
    await play(100);
    const before = [element.value, element.channels.velocity.get()];
    element.to = 0;
    await flush();
    expect([element.value, element.channels.velocity.get()]).to.deep.equal(before);
    advance(5000);
    expect(shown(element)).to.equal(0);
    expect(events).to.deep.equal(['motionstart', 'motionrest']);
  });

  it('moves lengths, colours and strings of them', async () => {
    const length = await spring(`from="0" to="40px" name="width" ${LINEAR}`);
    const colour = await spring(`from="#000" to="white" name="color" ${LINEAR}`);
    const turn = await spring(`from="rotate(0deg)" to="rotate(90deg)" name="transform" ${LINEAR}`);
    advance(50);
    expect([length.value, length.offsetWidth]).to.deep.equal(['20px', 20]);
    expect(getComputedStyle(colour).color).to.equal('rgb(99, 99, 99)');
    expect(turn.value).to.equal('rotate(45deg)');
  });

  it('maps what it writes, and leaves its channels unmapped', async () => {
    const element = await spring('to="30" range="10, 20" output="0px, 40px"');
    expect([shown(element), element.value]).to.deep.equal([80, 30]);
    for (const [extrapolate, value] of [
      ['clamp', 40],
      ['identity', 30],
    ]) {
      element.extrapolate = extrapolate;
      await flush();
      expect(shown(element)).to.equal(value);
    }
  });

  it("gives the author's value back to a property that it no longer names", async () => {
    const element = await spring('to="0.5" name="opacity" style="opacity: 0.9"');
    element.name = '--other';
    await flush();
    expect([element.style.opacity, cssNumber(element, '--other')]).to.deep.equal(['0.9', 0.5]);
  });

  it('waits for its delay before each move', async () => {
    const element = await spring(`to="0" delay="200" ${LINEAR}`);
    element.to = 1;
    await play(180);
    expect(shown(element)).to.equal(0);
    await play(70, 35);
    expect(shown(element)).to.equal(0.5);
  });

  it('holds while paused, by attribute or by method', async () => {
    const element = await spring(`from="0" to="1" paused ${LINEAR}`);
    advance(50);
    expect(shown(element)).to.equal(0);
    element.paused = false;
    await play(20);
    element.pause();
    advance(50);
    expect(shown(element)).to.equal(0.2);
    const end = watch(element.play());
    await play(80);
    expect([shown(element), end.settled]).to.deep.equal([1, true]);
  });

  it('plays again after the end, stops where it is, and finishes at its target', async () => {
    const element = await spring(`from="0" to="1" trigger="manual" ${LINEAR}`);
    advance(500);
    expect(shown(element)).to.equal(0);
    element.finish();
    expect(shown(element)).to.equal(1);
    const end = watch(element.play());
    advance(40);
    element.stop();
    await play(40);
    expect([shown(element), end.settled]).to.deep.equal([0.4, true]);
  });

  it('settles the promise of `play` when it is removed', async () => {
    const element = await spring('from="0" to="1" delay="100"');
    const end = watch(element.play());
    element.remove();
    await flush();
    expect(end.settled).to.equal(true);
  });

  it('stays where `set` puts it until its target next changes', async () => {
    const element = await spring('from="0" to="1"');
    advance(50);
    element.set(7);
    element.mass = 2;
    await play(100);
    expect([shown(element), element.channels.velocity.get()]).to.deep.equal([7, 0]);
    element.to = 2;
    await play(9000, 3000);
    expect(shown(element)).to.equal(2);
    expectRefusal(() => element.set(NaN), 'NaN');
  });

  it('stays where `set` puts it straight after it is added', async () => {
    const element = document.createElement('spring-value');
    element.style.setProperty('--spring-to', '1');
    (await mount('<div></div>')).append(element);
    element.set(7);
    await play(100);
    expect(shown(element)).to.equal(7);
  });

  it('keeps its motion when it is moved to another parent', async () => {
    const element = await spring(`from="0" to="1" ${LINEAR}`);
    const parent = await mount('<div></div>');
    advance(30);
    parent.append(element);
    await play(20);
    expect(shown(element)).to.equal(0.5);
  });

  it('holds its first value until it is clicked, or comes into view', async () => {
    const { clicked, seen } = await mountParts(`
      <spring-value id="clicked" from="0" to="1" trigger="click">Go</spring-value>${gap(2000)}
      <spring-value id="seen" from="0" to="1" trigger="view">Here</spring-value>`);
    advance(5000);
    expect([shown(clicked), shown(seen)]).to.deep.equal([0, 0]);
    clicked.click();
    await scrollPage(2000);
    await until(() => seen.hasAttribute('data-moving'));
    advance(5000);
    expect([shown(clicked), shown(seen)]).to.deep.equal([1, 1]);
  });

  it('jumps under reduced motion, and still fires its events', async () => {
    const element = await spring('to="0" delay="500" reduced-motion="always"');
    const events = record(element);
    element.to = 1;
    await flush();
    expect(shown(element)).to.equal(1);
    expect(events).to.deep.equal(['motionstart', 'motionrest']);
  });

  it('lets `reduced-motion="never"` overrule an ancestor', async () => {
    const { own } = await mountParts(`<div data-reduced-motion="always">
      <spring-value id="own" from="0" to="1" reduced-motion="never"></spring-value></div>`);
    expect(shown(own)).to.equal(0);
  });

  it('tells subscribers until they unsubscribe', async () => {
    const element = await spring(`from="0" to="1" ${LINEAR}`);
    const heard: number[] = [];
    const stop = element.subscribe((value) => heard.push(value));
    await play(50, 25);
    stop();
    await play(50, 25);
    expect(heard).to.deep.equal([0.25, 0.5]);
  });

  describe('with a `target`', () => {
    it('writes on the matches inside it, also on later ones, and not on those outside', async () => {
      const { tag, inside, outside } = await mountParts(`<p id="outside" class="it"></p>
        <spring-value id="tag" to="4" target=".it"><p id="inside" class="it"></p><p></p></spring-value>`);
      expect([inside, outside, tag].map(shown)).to.deep.equal([4, NaN, NaN]);
      inside.className = '';
      tag.lastElementChild.className = 'it';
      await flush();
      expect([inside, tag.lastElementChild].map(shown)).to.deep.equal([NaN, 4]);
    });

    it('writes on the matches in its root if there are none inside', async () => {
      const { tag, outside } = await mountParts(
        '<spring-value id="tag" to="4" target="#outside"></spring-value><p id="outside"></p>',
      );
      expect(shown(outside)).to.equal(4);
      tag.remove();
      await flush();
      expect(outside.hasAttribute('style')).to.equal(false);
    });

    it('warns once if nothing matches', async () => {
      await spring('target=".absent"');
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.contain('<spring-value> target is ".absent"');
    });
  });

  describe('as a function', () => {
    it('has channels, methods, `update` and `destroy`', async () => {
      const element = await mount('<p></p>');
      const handle = springValue(element, { to: 0, duration: 100, easing: 'linear' });
      handle.update({ to: 10 });
      advance(50);
      expect([shown(element), handle.channels.value.get()]).to.deep.equal([5, 5]);
      handle.finish();
      expect(shown(element)).to.equal(10);
      handle.destroy();
      handle.set(3);
      void handle.play();
      advance(50);
      expect(element.outerHTML).to.equal('<p></p>');
    });

    it('throws for a bad element, option or name, and changes nothing', async () => {
      const element = await mount('<p></p>');
      expectRefusal(() => springValue(null as never), 'element');
      expectRefusal(() => springValue(element, { mass: -1 }), 'mass', '-1');
      expectRefusal(() => springValue(element, { spring: 'soggy' }), 'soggy', 'wobbly');
      expectRefusal(() => springValue(element, { too: 1 } as never), 'too');
      expect(element.outerHTML).to.equal('<p></p>');
    });
  });
});

describe('<spring-value> on the compositor', () => {
  it('fades to a fixed target without asking for frames', async () => {
    const element = await spring('name="opacity" from="0" to="1" duration="5s" easing="linear"');
    await expectAsleep();
    await until(() => cssNumber(element, 'opacity') > 0);
    expect(element.value).to.be.closeTo(cssNumber(element, 'opacity'), 0.01);
    element.duration = 50;
    await until(() => !element.hasAttribute('data-moving'));
    expect(element.getAnimations()).to.deep.equal([]);
    expect(cssNumber(element, 'opacity')).to.equal(1);
  });

  it('turns round from where it is seen, and stops where it is seen', async () => {
    const element = await spring('name="translate" from="0px" to="900px" duration="5s"');
    await until(() => cssNumber(element, 'translate') > 10);
    element.pause();
    await frames();
    const reached = cssNumber(element, 'translate');
    element.to = '0px';
    await frames();
    // The compositor's easing keeps within 0.2% of the way.
    expect(cssNumber(element, 'translate')).to.be.closeTo(reached, 1.8);
    element.stop();
    expect(cssNumber(element, 'translate')).to.be.closeTo(reached, 1.8);
    expect(element.getAnimations()).to.deep.equal([]);
  });

  it('tells a subscriber of each step', async () => {
    const element = await spring('name="opacity" from="0" to="1" duration="5s"');
    const heard: number[] = [];
    element.subscribe((value) => heard.push(value));
    await until(() => heard.length > 2);
  });
});
