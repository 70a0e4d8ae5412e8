import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { expectRefusal } from '../../test/helpers/core.js';
import { between, check, magnitude, spread } from '../../test/helpers/property.js';
import { registerSpring, springCurve, springEasing, springPresets } from '../core.js';
import { parseEasing } from './easing.js';

const springs = fc.record({
  stiffness: magnitude(10, 2000),
  damping: magnitude(1, 300),
  mass: magnitude(0.2, 5),
  from: between(-500, 500),
  to: between(-500, 500),
  velocity: between(-3000, 3000),
});

/** The oscillator by Runge-Kutta, which shares nothing with the closed form. */
function integrate({ stiffness, damping, mass, from, to, velocity }, ms: number) {
  const steps = 4000;
  const step = ms / 1000 / steps;
  const slope = ([x, v]: number[]) => [v, (-stiffness * (x - to) - damping * v) / mass];
  const moved = (state: number[], by: number[], time: number) =>
    state.map((part, index) => part + by[index] * time);
  let state = [from, velocity];
  for (let done = 0; done < steps; done++) {
    const a = slope(state);
    const b = slope(moved(state, a, step / 2));
    const c = slope(moved(state, b, step / 2));
    const d = slope(moved(state, c, step));
    const mean = a.map((_, index) => (a[index] + 2 * b[index] + 2 * c[index] + d[index]) / 6);
    state = moved(state, mean, step);
  }
  return state;
}

function expectSamePath(first: object, second: object, tolerance = 1e-9) {
  const [one, other] = [springCurve(first), springCurve(second)];
  for (const ms of spread(0, 500)) {
    expect(one.at(ms).value).to.be.closeTo(other.at(ms).value, tolerance);
  }
}

describe('springCurve', () => {
  it('agrees with a numeric integrator', () => {
    check(
      fc.property(springs, between(0, 500), (options, ms) => {
        const { value, velocity } = springCurve({ ...options, precision: 1e-9 }).at(ms);
        const expected = integrate(options, ms);
        expect(value).to.be.closeTo(expected[0], 1e-3);
        expect(velocity).to.be.closeTo(expected[1], 0.05);
      }),
      60,
    );
  });

  it('starts where it is told, at the speed it is given', () => {
    check(
      fc.property(springs, (options) => {
        const { from: value, velocity } = options;
        expect(springCurve(options).at(0)).to.eql({ value, velocity, done: false });
      }),
    );
  });

  it('keeps its path when restarted from any of its points', () => {
    check(
      fc.property(springs, between(0, 300), between(0, 300), (options, first, second) => {
        const whole = springCurve({ ...options, precision: 1e-9 });
        const { value: from, velocity } = whole.at(first);
        const rest = springCurve({ ...options, precision: 1e-9, from, velocity });
        expect(rest.at(second).value).to.be.closeTo(whole.at(first + second).value, 1e-6);
      }),
    );
  });

  it('is stable where the three kinds of damping meet', () => {
    const critical = { stiffness: 100, damping: 20, velocity: 30 };
    for (const gap of [1e-14, 1e-12, 1e-9, -1e-14, -1e-12, -1e-9]) {
      expectSamePath(critical, { ...critical, damping: 20 + gap }, 1e-8);
    }
  });

  it('rests only once it stays within its precision, and by the time it is within a twentieth', () => {
    check(
      fc.property(springs, (options) => {
        const { from, to, velocity, mass, stiffness } = options;
        const swing = Math.sqrt((to - from) ** 2 + (velocity ** 2 * mass) / stiffness);
        const precision = Math.min(0.1, swing / 1000);
        const { at, duration } = springCurve(options);
        const exact = springCurve({ ...options, precision: 1e-9 });
        const later = spread(duration, duration + 2000, 400);
        const furthest = Math.max(...later.map((ms) => Math.abs(exact.at(ms).value - to)));
        expect(furthest).to.be.within(precision / 20, precision * 1.001);
        expect(at(duration)).to.eql({ value: to, velocity: 0, done: true });
        expect(at(duration * 0.999).done).to.be.false;
        expect(later.every((ms) => at(ms).done)).to.be.true;
      }),
    );
  });

  for (const [to, spring] of [
    [0.01, 'default'],
    [10_000, 'wobbly'],
    [100, 'molasses'],
  ] as const) {
    it(`ends a ${spring} run from 0 to ${to} with no snap that shows`, () => {
      const { at, duration } = springCurve({ to, spring });
      expect(at(duration - 1).value).to.be.closeTo(to, Math.min(0.1, to / 1000) * 1.1);
    });
  }

  it('creeps all the way when heavily overdamped', () => {
    const { at, duration } = springCurve({ to: 100, stiffness: 1, damping: 10_000 });
    expect(at(duration * 0.9999).value).to.be.closeTo(100, 0.11);
  });

  it('has the six presets', () => {
    const table = {
      default: [170, 26],
      gentle: [120, 14],
      wobbly: [180, 12],
      stiff: [210, 20],
      slow: [280, 60],
      molasses: [280, 120],
    };
    for (const [spring, [stiffness, damping]] of Object.entries(table)) {
      expect(springPresets[spring]).to.eql({ stiffness, damping, mass: 1 });
      expectSamePath({ spring }, { stiffness, damping });
    }
    expectSamePath({}, { spring: 'default' });
  });

  it('reads tension and friction, and lets them override a preset', () => {
    expectSamePath({ tension: 300, friction: 9 }, { stiffness: 300, damping: 9 });
    expectSamePath({ spring: 'wobbly', friction: 9 }, { stiffness: 180, damping: 9 });
  });

  it('derives stiffness and damping from duration and bounce', () => {
    const stiffness = 2 * (Math.PI / 0.25) ** 2;
    for (const [bounce, ratio] of [
      [0.3, 0.7],
      [0, 1],
      [-0.5, 2],
    ]) {
      const damping = ratio * 2 * Math.sqrt(2 * stiffness);
      expectSamePath({ duration: 500, bounce, mass: 2 }, { stiffness, damping, mass: 2 });
    }
  });

  it('ends at the first crossing with clamp, and not before', () => {
    check(
      fc.property(springs, (options) => {
        const free = springCurve(options);
        const { at, duration } = springCurve({ ...options, clamp: true });
        const side = Math.sign(options.from - options.to);
        for (const ms of spread(0, duration)) {
          expect((at(ms).value - options.to) * side).to.be.at.least(-1e-9);
        }
        if (side) expect(free.at(duration).value).to.be.closeTo(options.to, 0.2);
      }),
    );
  });

  it('never rests without damping', () => {
    const { at, duration } = springCurve({ damping: 0 });
    expect(duration).to.equal(Infinity);
    expect(at(1e9).done).to.be.false;
  });

  it('is done at once at its target', () => {
    expect(springCurve({ from: 5, to: 5 }).duration).to.equal(0);
  });

  it('stays finite at the extremes of what it accepts', () => {
    const size = fc.oneof(magnitude(1.1e-9, 0.9e9), fc.constantFrom(1e-9, 1e9));
    const place = fc.constantFrom(0, 1e-300, 1, -1e15, 1e15);
    const extremes = fc.record({
      ...{ stiffness: size, damping: size, mass: size, clamp: fc.boolean() },
      ...{ from: place, to: place, velocity: place },
    });
    check(
      fc.property(extremes, (options) => {
        const { at, duration } = springCurve(options);
        expect(duration).to.be.finite;
        for (const ms of [0, 1e-6, 16, 1e9, duration, Infinity]) {
          expect(at(ms).value + at(ms).velocity).to.be.finite;
        }
      }),
      1000,
    );
  });

  it('names a bad setting', () => {
    const bad = {
      stiffness: [0, -1, NaN, Infinity, 1e300, '170'],
      mass: [0, -1, NaN, null],
      damping: [-1, NaN, Infinity],
      bounce: [1, -1, NaN],
      duration: [0, -1, NaN],
      precision: [0, -1],
      from: [NaN, '0'],
      to: [Infinity],
      velocity: [NaN],
      spring: ['bouncy', 'constructor', 7],
    };
    for (const [name, values] of Object.entries(bad)) {
      for (const value of values) {
        expectRefusal(() => springCurve({ [name]: value }), name, 'must be');
      }
    }
    expectRefusal(() => springCurve().at(NaN), 'ms');
  });
});

describe('registerSpring', () => {
  it('names a spring', () => {
    registerSpring('brisk', { tension: 500, friction: 30 });
    expectSamePath({ spring: 'brisk' }, { stiffness: 500, damping: 30 });
  });

  it('refuses a bad name or bad settings at once', () => {
    expectRefusal(() => registerSpring('__proto__', {}), 'name');
    expectRefusal(() => registerSpring('bad', { mass: 0 }), 'mass');
    expectRefusal(() => registerSpring('bad', { precision: -1 }), 'precision');
    expect(springPresets).not.to.have.property('bad');
  });
});

describe('springEasing', () => {
  it('stays within 0.5% of its spring', () => {
    const settings = fc.record({ stiffness: magnitude(20, 2000), damping: magnitude(2, 300) });
    check(
      fc.property(settings, (spring) => {
        const { easing, duration } = springEasing(spring);
        const ease = parseEasing(easing);
        const { at } = springCurve(spring);
        const errors = spread(0, 1, 997).map((share) => ease(share) - at(share * duration).value);
        expect(Math.max(...errors.map(Math.abs))).to.be.below(0.005);
      }),
      300,
    );
  });

  it('gives CSS that the browser accepts', () => {
    for (const spring of Object.keys(springPresets)) {
      expect(CSS.supports('transition-timing-function', springEasing({ spring }).easing)).to.be
        .true;
    }
  });

  it('refuses a spring that never ends', () => {
    expectRefusal(() => springEasing({ damping: 0 }), 'damping');
  });
});
