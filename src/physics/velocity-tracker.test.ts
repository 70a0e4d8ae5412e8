import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { expectRefusal } from '../../test/helpers/core.js';
import { between, check } from '../../test/helpers/property.js';
import { VelocityTracker } from '../core.js';

function track(times: number[], positions: number[], strategy?: any) {
  const tracker = new VelocityTracker({ strategy });
  times.forEach((ms, index) => tracker.add(ms, positions[index]));
  return tracker;
}

describe('VelocityTracker', () => {
  it('estimates as iOS does by default', () => {
    const times = [1.53283, 3.27537, 5.27733, 22.2795, 58.22];
    expect(track(times, [0, 376, 276, 153.5, 151.5]).velocity()).to.be.closeTo(-23_234, 1);
  });

  it('weighs the two speeds of three samples', () => {
    expect(track([0, 10, 20], [0, 10, 30]).velocity()).to.be.closeTo(1600, 1e-9);
  });

  it('estimates as Android does with least squares', () => {
    const tracker = track([0, 10, 20, 30], [0, 20, 30, 40], 'least-squares');
    expect(tracker.velocity()).to.be.closeTo(550, 1e-6);
  });

  it('keeps only the last 20 samples', () => {
    const times = Array.from({ length: 21 }, (_, ms) => ms);
    const positions = times.map((ms) => ms || 1000);
    expect(track(times, positions, 'least-squares').velocity()).to.be.closeTo(1000, 1e-6);
  });

  for (const strategy of ['recurrence', 'least-squares']) {
    describe(`with ${strategy}`, () => {
      it('finds a steady speed from uneven samples, however late the clock', () => {
        const gaps = fc.array(between(1, 30), { minLength: 2, maxLength: 30 });
        check(
          fc.property(gaps, between(-5, 5), between(0, 2e12), (steps, speed, start) => {
            let now = start;
            const times = steps.map((step) => (now += step));
            const positions = times.map((ms) => (ms - start) * speed);
            expect(track(times, positions, strategy).velocity()).to.be.closeTo(speed * 1000, 1);
          }),
        );
      });

      it('gives 0 with under two samples, and after a reset', () => {
        expect(track([], [], strategy).velocity()).to.equal(0);
        expect(track([0], [5], strategy).velocity()).to.equal(0);
        const tracker = track([0, 10], [0, 10], strategy);
        tracker.reset();
        expect(tracker.velocity()).to.equal(0);
      });

      it('gives 0 for a release over 40 ms after the last sample', () => {
        const tracker = track([0, 10], [0, 10], strategy);
        expect([tracker.velocity(50), tracker.velocity(51)]).to.eql([1000, 0]);
      });

      it('takes a tremor after a hold for no throw', () => {
        expect(track([0, 10, 20, 500], [0, 100, 200, 201], strategy).velocity()).to.equal(0);
      });

      it('replaces a sample that has the same time', () => {
        expect(track([0, 10, 10], [0, 99, 10], strategy).velocity()).to.equal(1000);
      });
    });
  }

  it('names a bad argument', () => {
    expectRefusal(() => track([], [], 'mean'), 'strategy', 'least-squares');
    expectRefusal(() => track([NaN], [0]), 'ms');
    expectRefusal(() => track([0], []), 'position');
    expectRefusal(() => track([], []).velocity(NaN), 'now');
  });
});
