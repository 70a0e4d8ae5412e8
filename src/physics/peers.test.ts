import { expect } from '@open-wc/testing';
import * as reactSpring from '@react-spring/core';
import fc from 'fast-check';
import * as motion from 'motion';
import * as popmotion from 'popmotion';
import { between, check, magnitude, spread } from '../../test/helpers/property.js';
import { decayCurve, easings, springCurve } from '../core.js';

describe('beside other libraries', () => {
  it("a spring takes the path of Motion's", () => {
    const springs = fc.record({
      stiffness: magnitude(50, 1000),
      damping: magnitude(5, 80),
      mass: between(0.5, 3),
      velocity: between(-1000, 1000),
    });
    check(
      fc.property(springs, (settings) => {
        const rest = { restDelta: 1e-9, restSpeed: 1e-9 };
        const theirs = motion.spring({ keyframes: [0, 100], ...settings, ...rest });
        const ours = springCurve({ to: 100, precision: 1e-9, ...settings });
        for (const ms of spread(0, 1000, 20)) {
          expect(ours.at(ms).value).to.be.closeTo(theirs.next(ms).value, 1e-6);
        }
      }),
    );
  });

  it("a decay takes the path of Popmotion's, and ends with it", () => {
    const snap = (target: number) => Math.round(target / 50) * 50;
    const decays = fc.record(
      {
        from: between(-500, 500),
        velocity: between(-3000, 3000),
        power: between(0.1, 1),
        timeConstant: between(100, 800),
        restDelta: between(0.1, 2),
        modifyTarget: fc.constant(snap),
      },
      { requiredKeys: ['velocity'] },
    );
    check(
      fc.property(decays, (options) => {
        const ours = decayCurve(options);
        const theirs = popmotion.decay(options);
        for (const ms of spread(0, 6000, 30)) {
          const { value, done } = theirs.next(ms);
          expect(ours.at(ms).value).to.be.closeTo(value, 1e-6);
          expect(ours.at(ms).done).to.equal(done);
        }
      }),
    );
  });

  for (const spring of ['default', 'gentle', 'wobbly', 'stiff', 'slow', 'molasses']) {
    it(`the ${spring} preset takes the path of react-spring's`, () => {
      const theirs = new reactSpring.SpringValue(0);
      const ours = springCurve({ to: 100, spring });
      theirs.start(100, { config: reactSpring.config[spring] });
      for (let ms = 10; ms <= 1500; ms += 10) {
        theirs.advance(10);
        // It integrates in steps of 1 ms, which puts it up to a step ahead.
        expect(theirs.get()).to.be.closeTo(ours.at(ms).value, 1);
      }
      theirs.stop();
    });
  }

  it("the named easings are react-spring's", () => {
    // Its in-out Back and Elastic use other constants than its in and out; ours mirror them.
    const names = Object.keys(reactSpring.easings).filter(
      (name) => name.startsWith('ease') && !/InOut(Back|Elastic)/.test(name),
    );
    expect(names).to.have.length(28);
    for (const name of names) {
      for (const share of spread(0, 1)) {
        expect(easings[name](share), name).to.be.closeTo(reactSpring.easings[name](share), 1e-9);
      }
    }
  });
});
