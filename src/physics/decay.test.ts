import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { expectRefusal } from '../../test/helpers/core.js';
import { between, check, spread } from '../../test/helpers/property.js';
import { decayCurve, flingCurve, slideCurve, springCurve } from '../core.js';
import { inertiaCurve } from './inertia.js';

describe('decayCurve', () => {
  it('nears from + power × velocity exponentially', () => {
    const { at } = decayCurve({ from: 10, velocity: 1000 });
    expect(at(350).value).to.be.closeTo(810 - 800 / Math.E, 1e-9);
    expect(at(0).velocity).to.be.closeTo(2286, 1);
  });

  it('ends on its target once within restDelta', () => {
    const { at, duration } = decayCurve({ velocity: 1000 });
    expect(at(duration - 0.01).value).to.be.closeTo(799.5, 1e-3);
    expect(at(duration)).to.eql({ value: 800, velocity: 0, done: true });
  });

  it('goes to a modified target, also from rest', () => {
    const { at } = decayCurve({ from: 30, modifyTarget: (target) => target + 70 });
    expect([at(0).value, at(Infinity).value]).to.eql([30, 100]);
  });

  it('names a bad option', () => {
    for (const name of ['from', 'velocity', 'power', 'timeConstant', 'restDelta', 'modifyTarget']) {
      expectRefusal(() => decayCurve({ [name]: NaN }), name);
    }
    expectRefusal(() => decayCurve({ modifyTarget: () => NaN }), 'modifyTarget');
  });
});

describe('flingCurve', () => {
  for (const [rate, kept] of [
    [undefined, 0.998],
    ['normal', 0.998],
    ['fast', 0.99],
    [0.995, 0.995],
  ] as const) {
    it(`keeps ${kept} of its speed each ms at the rate ${rate}`, () => {
      const { value, velocity } = flingCurve({ from: 5, velocity: 2000, rate }).at(200);
      expect(velocity).to.be.closeTo(2000 * kept ** 200, 1e-6);
      expect(value).to.be.closeTo(5 + (2 * (kept ** 200 - 1)) / Math.log(kept), 1e-6);
    });
  }

  it('ends at 10 px/s, and stays where it is', () => {
    const { at, duration } = flingCurve({ velocity: -2000 });
    expect(at(duration - 0.001).velocity).to.be.closeTo(-10, 0.001);
    expect(at(Infinity).value).to.be.closeTo(at(duration - 0.001).value, 0.001);
    expect(flingCurve({ from: 7, velocity: 9 }).at(0)).to.include({ value: 7, done: true });
  });

  it('refuses a rate that is not strictly between 0 and 1', () => {
    for (const rate of [0, 1, NaN, 'slow', 'toString'] as any[]) {
      expectRefusal(() => flingCurve({ rate }), 'rate');
    }
  });
});

describe('slideCurve', () => {
  it('loses the share friction of its speed each second', () => {
    const { at } = slideCurve({ velocity: 100, friction: 0.75 });
    expect(at(1000).velocity).to.be.closeTo(25, 1e-9);
    expect(at(2000).velocity).to.be.closeTo(6.25, 1e-9);
  });

  it('ends within a thousandth of its travel', () => {
    const { at, duration } = slideCurve({ velocity: 100, friction: 0.75 });
    const travel = 100 / Math.log(4);
    expect(at(duration).value).to.be.closeTo(travel, 1e-9);
    expect(at(duration - 0.001).value).to.be.closeTo(travel * 0.999, 1e-5);
  });

  it('refuses a friction that is missing, or not strictly between 0 and 1', () => {
    for (const options of [undefined, {}, { friction: 0 }, { friction: 1 }] as any[]) {
      expectRefusal(() => slideCurve(options), 'friction is');
    }
  });
});

describe('every coasting curve', () => {
  const launches = fc.record({ from: between(-500, 500), velocity: between(-5000, 5000) });

  it('never turns back, and reports the slope of its path as its velocity', () => {
    const makers = fc.constantFrom(decayCurve, flingCurve, slideCurve);
    check(
      fc.property(makers, launches, (make, launch) => {
        const { at, duration } = make({ ...launch, friction: 0.9 } as any);
        for (const ms of spread(0, duration * 0.99, duration > 1 ? 10 : -1)) {
          const slope = (at(ms + 0.001).value - at(ms).value) * 1e6;
          expect(slope).to.be.closeTo(at(ms).velocity, 0.1);
          expect(slope * launch.velocity).to.be.at.least(0);
        }
      }),
    );
  });

  it('is done at once with no velocity', () => {
    for (const curve of [decayCurve(), flingCurve(), slideCurve({ friction: 0.5 })]) {
      expect(curve.duration).to.equal(0);
      expect(curve.at(0)).to.eql({ value: 0, velocity: 0, done: true });
    }
  });

  it('ends within its bounds with no jump, when given some', () => {
    check(
      fc.property(launches, (launch) => {
        const { at, duration } = inertiaCurve(decayCurve(launch), -100, 100, {});
        expect(at(duration + 0.01).value).to.be.within(-100, 100);
        expect(at(0).value).to.be.closeTo(launch.from, 0.5);
        const values = spread(0, 1000, 1000).map((ms) => at(ms).value);
        const steps = values.slice(1).map((value, index) => Math.abs(value - values[index]));
        expect(Math.max(...steps)).to.be.below(12);
      }),
      50,
    );
  });

  it('springs back critically damped, with a duration of 575 ms', () => {
    const back = inertiaCurve(decayCurve({ from: 150 }), 0, 100, {});
    const spring = springCurve({ from: 150, to: 100, duration: 575, bounce: 0 });
    expect(back.at(200)).to.eql(spring.at(200));
  });
});
