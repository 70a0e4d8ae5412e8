import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { expectRefusal } from '../../test/helpers/core.js';
import { between, check, spread } from '../../test/helpers/property.js';
import { easings, tweenCurve } from '../core.js';
import { parseEasing } from './easing.js';
import { keyframeCurve } from './tween.js';

function expectAsBrowser(easing: string, tolerance = 1e-3) {
  const effect = new KeyframeEffect(null, null, { duration: 1000, easing, fill: 'both' });
  const animation = new Animation(effect);
  const { at } = tweenCurve({ duration: 1000, easing });
  for (const ms of spread(3, 997, 37)) {
    animation.currentTime = ms;
    const { progress } = effect.getComputedTiming();
    expect(at(ms).value, `${easing} at ${ms}`).to.be.closeTo(progress!, tolerance);
  }
}

describe('easings', () => {
  for (const easing of [
    ...['linear', 'ease', 'ease-in', 'ease-out', 'ease-in-out', 'step-start', 'step-end'],
    ...['cubic-bezier(0.3, -0.8, 0.2, 1.9)', 'CUBIC-BEZIER( .1,.7 , 1,1e-1 )'],
    ...['steps(4)', 'steps(3, start)', 'steps(3, end)', 'steps(3, jump-start)'],
    ...['steps(3, jump-end)', 'steps(3, jump-both)', 'steps(3, jump-none)'],
    ...['linear(0, 1)', 'linear(0, 0.25, 1)', 'linear(0, 0.25 75%, 1)'],
    ...['linear(0, 0.5 25% 75%, 1)', 'linear(0, 0.1, 0.9, 0.3 60%, 0.2, 1)'],
    ...['linear(0, 0.8 60%, 0.2 30%, 1)', 'linear(0.2 20%, 0.8 80%)', 'linear(0 -50%, 1 150%)'],
  ]) {
    it(`follow the browser's ${easing}`, () => expectAsBrowser(easing));
  }

  it("follow the browser's for any Bézier curve", () => {
    const [x, y] = [between(0.05, 0.95), between(-1, 2)];
    check(
      fc.property(fc.tuple(x, y, x, y), (points) =>
        expectAsBrowser(`cubic-bezier(${points.map((point) => point.toFixed(4))})`, 5e-3),
      ),
      40,
    );
  });

  it('come in ten families that run from 0 to 1, in, out and in-out', () => {
    for (const family of 'Quad Cubic Quart Quint Sine Expo Circ Back Elastic Bounce'.split(' ')) {
      for (const way of ['In', 'Out', 'InOut']) {
        const ease = easings[`ease${way}${family}`];
        expect([ease(0), ease(1)]).to.eql([0, 1]);
      }
      expect(easings[`easeInOut${family}`](0.5)).to.equal(0.5);
    }
  });

  // Not every browser reads this order.
  it("take a stop's percentage before its output", () => {
    expect(parseEasing('linear(0, 40% 0.7, 1)')(0.4)).to.equal(0.7);
  });

  it('are found however their names are spelt', () => {
    expect(parseEasing('ease-in-quad')).to.equal(easings.easeInQuad);
  });

  it('refuse what the browser refuses', () => {
    for (const easing of [
      ...['', 'constructor', 'steps(0)', 'steps(1.5)', 'steps(1, jump-none)', 'steps(2, both)'],
      ...['cubic-bezier(2, 0, 0, 1)', 'cubic-bezier(0, 0, 1)', 'cubic-bezier(0, , 1, 1)'],
      ...['linear()', 'linear(0, x)', 'linear(0, 50%, 1)', 'linear(0, 1 %)', 'linear(0, 1 2)'],
    ]) {
      expectRefusal(() => tweenCurve({ easing }), 'easing');
    }
  });

  it('are finite or refused, whatever the text', () => {
    const word = fc.constantFrom(
      ...'0 1 .5 -1 3 50% 0% -9% 1e308 -1e308 1e308% 1e999 1e-320% NaN % start jump-none'.split(
        ' ',
      ),
    );
    const part = fc.array(word, { minLength: 1, maxLength: 2 }).map((words) => words.join(' '));
    const call = fc
      .tuple(fc.constantFrom('linear', 'steps', 'cubic-bezier'), fc.array(part, { maxLength: 4 }))
      .map(([name, parts]) => `${name}(${parts})`);
    check(
      fc.property(fc.oneof({ arbitrary: call, weight: 9 }, fc.string()), (text) => {
        let ease;
        try {
          ease = parseEasing(text);
        } catch (error) {
          return void expect(error)
            .to.be.instanceOf(TypeError)
            .and.match(/easing is/);
        }
        for (const share of [0, 0.3, 0.5, 1]) expect(ease(share)).to.be.finite;
      }),
      20_000,
    );
  });

  // A quadratic pattern would need many minutes for any of these.
  it('get through very long text', () => {
    for (const piece of [' ', 'a', '-', '(', '1', '1 ', ',']) {
      const text = piece.repeat(500_000);
      for (const easing of [`${text}!`, `linear(${text}!`, `linear(0, 1${text}!)`]) {
        expectRefusal(() => parseEasing(easing), /^easing is .{0,200}$/);
      }
    }
  });
});

describe('tweenCurve', () => {
  it('eases out over 300 ms by default', () => {
    const { at, duration } = tweenCurve({ from: 10, to: 20 });
    expect(duration).to.equal(300);
    expect(at(150).value).to.be.closeTo(10 + 10 * easings.easeOut(0.5), 1e-9);
    expect(at(300)).to.eql({ value: 20, velocity: 0, done: true });
  });

  it('takes a function, and reports its slope in units per second', () => {
    const { value, velocity } = tweenCurve({ to: 100, duration: 500, easing: (t) => t * t }).at(
      250,
    );
    expect(value).to.equal(25);
    expect(velocity).to.be.closeTo(200, 1e-6);
  });

  it('has no speed at the jump of a step', () => {
    expect(tweenCurve({ duration: 100, easing: 'steps(2)' }).at(50).velocity).to.equal(0);
  });

  it('is done at once with no duration', () => {
    expect(tweenCurve({ duration: 0 }).at(0)).to.include({ value: 1, done: true });
  });

  it('eases each segment of several keyframes', () => {
    const { at } = keyframeCurve([0, 10, 30], [0, 0.5, 1], { duration: 200, ease: (t) => t * t });
    expect([50, 100, 150].map((ms) => at(ms).value)).to.eql([2.5, 10, 15]);
  });

  it('names a bad option', () => {
    for (const name of ['from', 'to', 'duration', 'easing']) {
      expectRefusal(() => tweenCurve({ [name]: NaN }), name);
    }
  });
});
