import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { expectRefusal, flush, linear, logged } from '../../test/helpers/core.js';
import { play, useManualTime, watch } from '../../test/helpers/core.js';
import { between, check } from '../../test/helpers/property.js';
import { advance, configure, derive, springCurve, SpringValue } from '../core.js';

const FINISHED = { finished: true, cancelled: false };
const STOPPED = { finished: false, cancelled: false };
const CANCELLED = { finished: false, cancelled: true };

describe('SpringValue', () => {
  useManualTime();
  let value: SpringValue;
  let log: string[];
  const events = { onStart: () => log.push('start'), onRest: () => log.push('rest') };
  beforeEach(() => {
    log = [];
    value = new SpringValue(0, linear());
  });
  afterEach(() => void value.stop());

  describe('while nobody watches it', () => {
    it('is where its curve says whenever it is read, and arrives in the frame that it should', () => {
      const frames = fc.array(fc.tuple(between(1, 100), fc.boolean()), { minLength: 40 });
      check(
        fc.property(between(50, 2000), between(5, 80), frames, (stiffness, damping, frames) => {
          const curve = springCurve({ to: 100, stiffness, damping });
          let time = 0;
          value.set(0).start(100, { stiffness, damping });
          for (const [delta, isRead] of frames) {
            advance(delta);
            time += delta;
            expect(value.idle).to.equal(curve.at(time).done);
            if (isRead) expect(value.get()).to.equal(curve.at(time).value);
          }
        }),
      );
    });

    it('reports the very next frame to a subscriber that comes in mid-motion', () => {
      const heard: number[] = [];
      value.start(100, { config: linear(1000) });
      advance(10);
      const unsubscribe = value.subscribe((each) => heard.push(each));
      advance(10);
      unsubscribe();
      expect(heard).to.eql([2]);
    });

    it('ends in the next frame once animations are skipped', () => {
      value.start(100, { config: linear(1000) });
      advance(10);
      configure({ skipAnimations: true });
      advance(10);
      expect([value.get(), value.idle]).to.eql([100, true]);
    });
  });

  describe('moving', () => {
    it('uses the default spring, and rests exactly on its goal', async () => {
      value = new SpringValue(0);
      const done = value.start(100);
      advance(100);
      const expected = springCurve({ to: 100 }).at(100);
      expect([value.get(), value.velocity]).to.eql([expected.value, expected.velocity]);
      expect(value).to.include({ goal: 100, idle: false });
      advance(5000);
      expect(await done).to.eql({ value: 100, ...FINISHED });
      expect(value).to.include({ velocity: 0, idle: true });
    });

    const rates = [30, 60, 144, 240].map((hertz) => Array(hertz / 2).fill(1000 / hertz));
    for (const [what, begin] of Object.entries({
      'a spring': () => value.start(100, { config: 'wobbly' }),
      'a delayed loop': () =>
        value.start(100, { delay: 13, loop: { reverse: true }, duration: 57 }),
      'delayed changes of goal': () => {
        for (const delay of [11, 123, 257]) value.start(delay, { delay, config: 'wobbly' });
      },
      'a change of goal that was delayed after the start': () => {
        value.start(100, { config: 'wobbly' });
        value.start(-100, { delay: 123, config: 'wobbly' });
      },
    })) {
      it(`takes one path through ${what} at any frame rate`, () => {
        const ends = [[500], [3, 97, 1, 250, 149], ...rates].map((deltas) => {
          value.set(0);
          begin();
          for (const delta of deltas) advance(delta);
          return value.get();
        });
        for (const end of ends) expect(end).to.be.closeTo(ends[0], 1e-6);
      });
    }

    for (const config of ['wobbly', { duration: 400, bounce: 0.3 }]) {
      it(`keeps position and velocity with a new goal every frame, as ${JSON.stringify(config)}`, () => {
        for (let count = 1; count < 60; count++) {
          const before = [value.get(), value.velocity];
          value.start(100 * Math.sin(count / 5), { config });
          expect([value.get(), value.velocity]).to.eql(before);
          advance(16);
          expect(value.get()).not.to.equal(before[0]);
        }
      });
    }

    it('continues its run when goal and settings are unchanged', async () => {
      const first = value.start(100);
      advance(50);
      const second = value.start(100);
      advance(50);
      expect(await Promise.all([first, second])).to.eql(Array(2).fill({ value: 100, ...FINISHED }));
    });

    it('takes a starting velocity each time it is given one', () => {
      for (let count = 0; count < 2; count++) {
        value.start(0, { config: { spring: 'gentle', velocity: 500 } });
        expect(value.velocity).to.equal(500);
        advance(50);
      }
    });

    it('keeps its velocity from tween to slide to decay to spring', () => {
      value.start(100);
      advance(50);
      for (const [to, config] of [
        [null, { slide: 0.5 }],
        [null, { decay: true }],
        [0, 'slow'],
      ] as const) {
        const { velocity } = value;
        value.start(to, { config });
        expect(value.velocity).to.be.closeTo(velocity, 1e-6).and.above(100);
        advance(50);
      }
    });

    it('coasts to the goal that a decay finds, also when that is its default', async () => {
      value = new SpringValue(0, { decay: true, velocity: 1000 });
      const done = value.start(null);
      expect(value.goal).to.be.closeTo(350, 1e-9);
      advance(5000);
      expect(await done).to.include(FINISHED);
    });

    it('snaps from rest without a long unseen tail', () => {
      value.start(null, { decay: true, modifyTarget: () => 50 });
      advance(4000);
      expect([value.get(), value.idle]).to.eql([50, true]);
    });

    it('refines default settings of the same kind, and replaces those of another', () => {
      value.start(100, { duration: 200 });
      advance(50);
      expect(value.get()).to.equal(25);
      value.set(0).start(100, { stiffness: 300 });
      advance(50);
      expect(value.get()).to.equal(springCurve({ to: 100, stiffness: 300 }).at(50).value);
    });

    it('moves arrays, each entry with its own velocity, and shares them with nobody', () => {
      const goal = [100, -50];
      const point = new SpringValue([0, 0], linear());
      point.start(goal);
      goal[0] = point.get()[0] = 7;
      advance(50);
      expect(point.get()).to.eql([50, -25]);
      expect(point.velocity.map(Math.round)).to.eql([1000, -500]);
      expect(point.finish().get()).to.eql([100, -50]);
    });

    it('moves strings through a change of unit, and ends on the very text of its goal', () => {
      const length = new SpringValue('0px', linear());
      length.start('100px');
      advance(50);
      length.start('10.0%');
      expect(length.get()).to.equal('50px');
      advance(50);
      expect(length.get()).to.equal('calc(25px + 5%)');
      advance(50);
      expect(length.get()).to.equal('10.0%');
    });

    it('reports the velocity of a length that began as a bare 0', () => {
      const length = new SpringValue('0', linear());
      length.start('100px');
      advance(50);
      expect(length.velocity).to.be.closeTo(1000, 1e-6);
      length.set('0').start('100px', { config: { spring: 'default', velocity: 500 } });
      advance(50);
      const expected = springCurve({ to: 100, velocity: 500 }).at(50).value;
      expect(parseFloat(length.get())).to.be.closeTo(expected, 1e-4);
      length.stop();
    });

    it('warns and switches to a string of another shape', async () => {
      const text = new SpringValue('none');
      let done;
      expect(logged('warn', () => (done = text.start('blur(2px)')))).to.have.length(1);
      expect(await done).to.eql({ value: 'blur(2px)', ...FINISHED });
    });
  });

  describe('ending', () => {
    for (const [how, end, result] of [
      ['stopped', () => value.stop(), { value: 50, ...STOPPED }],
      ['cancelled', () => value.stop(true), { value: 50, ...CANCELLED }],
      [
        'cancelled by an update',
        () => value.start(1, { cancel: true }),
        { value: 50, ...CANCELLED },
      ],
      ['set', () => value.set(7), { value: 7, ...STOPPED }],
      ['finished', () => value.finish(), { value: 100, ...FINISHED }],
      ['retargeted', () => value.start(0), { value: 50, ...STOPPED }],
    ] as const) {
      for (const loop of [false, true]) {
        it(`settles ${loop ? 'a loop' : 'a run'} that is ${how}, and rests once`, async () => {
          const done = watch(value.start(100, { loop, delay: 10, ...events }));
          advance(60);
          end();
          await flush();
          expect(done.result).to.eql(result);
          advance(1000);
          expect(log).to.eql(['start', 'rest']);
          expect(value.idle).to.be.true;
        });
      }
    }

    it('rests once when started at its goal', async () => {
      expect(await new SpringValue(5, events).start(5)).to.include(FINISHED);
      expect(log).to.eql(['start', 'rest']);
    });

    it('reports one start and one rest to its defaults, however often it is retargeted', () => {
      value = new SpringValue(0, events);
      for (const goal of [1, 2, 3]) [value.start(goal), advance(16)];
      advance(5000);
      expect(log).to.eql(['start', 'rest']);
    });

    it('reports its last change before its rest', () => {
      value.start(100, { ...events, onChange: (event) => log.push(`${event.value}`) });
      for (let count = 0; count < 3; count++) advance(50);
      expect(log).to.eql(['start', '50', '100', 'rest']);
    });

    it('leaves no start without a rest when a listener stops it', async () => {
      value = new SpringValue(0, { onStart: () => value.stop() });
      expect(await value.start(100, events)).to.eql({ value: 0, ...STOPPED });
      expect(log).to.be.empty;
    });

    it('lets a listener send it on', () => {
      value.start(100, { onRest: () => value.start(0) });
      advance(100);
      advance(25);
      expect(value.get()).to.equal(75);
    });

    it('outlives a listener that throws', async () => {
      const fail = () => expect.fail();
      let done;
      const errors = logged('error', () => {
        done = value.start(100, { onStart: fail, onChange: fail, onRest: fail });
        advance(100);
      });
      expect(errors).to.have.length(3);
      expect(await done).to.include(FINISHED);
    });

    for (const [when, config] of Object.entries({
      'an easing throws at once': { easing: () => expect.fail() },
      'an easing throws later': { easing: (share) => (share < 0.3 ? share : expect.fail()) },
      'modifyTarget gives no number': { decay: true, modifyTarget: () => NaN },
    })) {
      it(`reports the error and settles when ${when}`, async () => {
        let done;
        const errors = logged('error', () => {
          done = watch(value.start(100, { config, ...events }));
          advance(50);
          expect(value.get()).to.be.finite;
          advance(1);
        });
        await flush();
        expect(errors).to.have.length(1);
        expect(done.result.value).to.be.finite;
        expect(log).to.eql(['start', 'rest']);
      });
    }
  });

  describe('options', () => {
    it('jumps to from, returns there on reset, and swaps the ends on reverse', () => {
      value.start(100, { from: 20 });
      expect(value.get()).to.equal(20);
      advance(100);
      value.start(undefined, { reset: true });
      advance(50);
      expect(value.get()).to.equal(60);
      value.start(undefined, { reverse: true });
      advance(100);
      expect(value.get()).to.equal(20);
      value.start(100, { from: 0, reverse: true });
      advance(25);
      expect(value.get()).to.equal(75);
    });

    it('jumps with immediate', async () => {
      const done = value.start(100, { immediate: true });
      expect(value.get()).to.equal(100);
      expect(await done).to.include(FINISHED);
    });

    it('carries the remainder of a delay', () => {
      value.start(100, { delay: 30 });
      expect(value.idle).to.be.false;
      advance(55);
      expect(value.get()).to.equal(25);
    });

    it('drops a delayed update as soon as it is stopped or overtaken', async () => {
      for (const end of [() => value.stop(), () => value.start(0, { immediate: true })]) {
        const delayed = watch(value.start(100, { delay: 60_000, ...events }));
        end();
        await flush();
        expect(delayed.result).to.include(STOPPED);
        expect(value.idle).to.be.true;
      }
      expect(log).to.be.empty;
    });

    it('holds motion and delays while paused', () => {
      value.start(100, { delay: 50 });
      for (const ms of [25, 50]) {
        value.pause();
        advance(1000);
        value.resume();
        advance(ms);
      }
      expect(value.get()).to.equal(25);
    });

    it('keeps looping after updates that only pause and resume', () => {
      value.start(100, { loop: true });
      value.start(undefined, { pause: true });
      advance(1000);
      value.start(undefined, { pause: false });
      advance(225);
      expect(value.get()).to.equal(25);
    });

    it('is not thrown again by an update that only resumes', () => {
      value.start(null, { decay: true, velocity: 1000 });
      advance(10_000);
      value.start(undefined, { pause: false });
      expect(value.idle).to.be.true;
    });

    it('loops from the start or back and forth, and carries the remainder', () => {
      value.start(100, { loop: true });
      advance(1025);
      expect(value.get()).to.equal(25);
      value.set(0).start(100, { loop: { reverse: true } });
      advance(325);
      expect(value.get()).to.equal(75);
    });

    it('asks a loop function after each round', async () => {
      let rounds = 0;
      const done = value.start(100, { loop: () => ++rounds < 3 });
      advance(1000);
      expect(await done).to.include(FINISHED);
      expect(rounds).to.equal(3);
    });

    it('lets frames pass in a loop that takes no time', () => {
      let rounds = 0;
      value.start(1, { immediate: true, loop: () => !!++rounds });
      advance(16);
      advance(16);
      expect(rounds).to.be.within(3, 5);
    });

    it('skips delays and motion with skipAnimations, and runs a loop once', async () => {
      const running = value.start(100, { loop: true });
      configure({ skipAnimations: true });
      advance(1);
      expect(await running).to.eql({ value: 100, ...FINISHED });
      expect(await value.start(5, { delay: 1000, loop: true })).to.eql({ value: 5, ...FINISHED });
    });

    it('names a bad argument, and moves nothing', () => {
      value = new SpringValue(0);
      for (const to of [NaN, {}, [null], null] as any[])
        expectRefusal(() => value.start(to), 'to is');
      for (const [name, bad] of Object.entries({
        ...{ from: NaN, delay: -1, loop: 3, onRest: 'x', config: 5, stiffness: 0, precision: 0 },
        ...{ velocity: NaN, slide: 1, easing: 'x', spring: 'x', duration: -1 },
      })) {
        expectRefusal(() => value.start(1, { [name]: bad }), name);
      }
      for (const name of ['power', 'timeConstant', 'restDelta', 'modifyTarget']) {
        expectRefusal(() => value.start(null, { decay: true, [name]: -1 }), name);
      }
      expectRefusal(() => new SpringValue(undefined), 'initial value');
      expectRefusal(() => new SpringValue(0, { from: NaN }), 'from');
      expectRefusal(() => value.set(Infinity), 'value');
      expectRefusal(() => value.subscribe(null as any), 'listener');
      expect(value.idle).to.be.true;
    });
  });

  describe('being watched', () => {
    it('reports changes only, once a frame, until unsubscribed', () => {
      const seen: number[] = [];
      const unsubscribe = value.subscribe((now) => seen.push(now));
      value.set(1).set(2);
      advance(16);
      value.set(3).set(2);
      advance(16);
      value.set(4);
      unsubscribe();
      advance(16);
      expect(seen).to.eql([2]);
    });

    it('is followed, also after the follower has rested, until that is stopped', async () => {
      const follower = new SpringValue(0);
      follower.start(value);
      for (const goal of [100, -20]) {
        value.start(goal);
        await play(3000, 100);
        expect([follower.get(), follower.idle]).to.eql([goal, true]);
      }
      follower.stop();
      value.set(5);
      expect(follower.idle).to.be.true;
    });

    it('settles a chain of immediate followers within the frame', () => {
      const second = new SpringValue(value, { immediate: true });
      const third = new SpringValue(
        second.to((now) => now * 2),
        { immediate: true },
      );
      value.start(100);
      advance(25);
      expect(third.get()).to.equal(50);
    });

    it('comes to rest with a value that follows it in turn', () => {
      const [first, second] = [new SpringValue(0), new SpringValue(100)];
      first.start(second);
      second.start(first);
      for (let count = 0; count < 2000; count++) advance(16);
      expect(first.get()).to.be.closeTo(second.get(), 1e-6);
      expect([first.idle, second.idle]).to.eql([true, true]);
    });

    it('maps through a function or a range', () => {
      value.set(2);
      expect(
        value
          .to((now) => now + 1)
          .to([0, 1], ['0px', '10px'])
          .get(),
      ).to.equal('30px');
      expect(value.to([0, 1], [0, 10], { extrapolate: 'clamp' }).get()).to.equal(10);
    });

    it('derives a value from several, and reports it once a frame', () => {
      const seen: number[] = [];
      const sum = derive([value, value.to((now) => now * 2)], (first, second) => first + second);
      const unsubscribe = sum.subscribe((now) => seen.push(now));
      value.start(100);
      advance(50);
      advance(50);
      unsubscribe();
      expect(seen).to.eql([150, 300]);
      expectRefusal(() => derive([1 as any], () => 0), 'value');
      expectRefusal(() => derive([value], null as any), 'fn');
    });
  });
});
