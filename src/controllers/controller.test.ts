import { expect } from '@open-wc/testing';
import {
  expectRefusal,
  flush,
  linear,
  play,
  useManualTime,
  watch,
} from '../../test/helpers/core.js';
import { advance, chain, configure, Controller, SpringValue, trail } from '../core.js';

const FINISHED = { finished: true, cancelled: false };
const STOPPED = { finished: false, cancelled: false };
const CANCELLED = { finished: false, cancelled: true };

const create = (defaults = {}) => new Controller({ x: 0, y: 0 }, { config: linear(), ...defaults });

describe('Controller', () => {
  useManualTime();
  let box: Controller<{ x: number; y: number }>;
  let log: unknown[];
  const events = { onStart: () => log.push('start'), onRest: () => log.push('rest') };
  const expectAt = (x: number, y: number) => expect(box.get()).to.eql({ x, y });
  const onRejection = (event: PromiseRejectionEvent) => rejections.push(event.reason);
  const rejections: unknown[] = [];
  beforeEach(() => {
    log = [];
    box = create();
    addEventListener('unhandledrejection', onRejection);
  });
  afterEach(async () => {
    box.stop();
    await flush();
    removeEventListener('unhandledrejection', onRejection);
    expect(rejections.splice(0)).to.be.empty;
  });

  describe('updates', () => {
    it('moves the keys under to and those beside it', async () => {
      const done = box.start({ x: 100, to: { y: 50 } });
      advance(50);
      expectAt(50, 25);
      expect(box.idle).to.be.false;
      advance(50);
      expect(await done).to.eql({ value: { x: 100, y: 50 }, ...FINISHED });
      expect(box.idle).to.be.true;
    });

    it('holds numbers, strings and arrays, and gains keys', () => {
      const mixed = new Controller<any>({ size: '0px', at: [0, 0] }, { config: linear() });
      mixed.start({ size: '10px', at: [2, 4], z: 10, from: { z: 2 } });
      advance(50);
      expect(mixed.get()).to.eql({ size: '5px', at: [1, 2], z: 6 });
      mixed.each((spring, key) => log.push(key, spring === mixed.springs[key]));
      expect(log).to.eql(['size', true, 'at', true, 'z', true]);
      mixed.stop();
    });

    it('queues updates until start', async () => {
      box.update({ x: 100 }).update({ y: 100, delay: 50 });
      advance(100);
      expectAt(0, 0);
      const done = box.start();
      expect(box.queue).to.be.empty;
      advance(150);
      expect(await done).to.eql({ value: { x: 100, y: 100 }, ...FINISHED });
    });

    it('asks config, delay and immediate for each key', () => {
      box.start({ x: 100, y: 100, config: (key) => linear(key === 'x' ? 100 : 200) });
      advance(50);
      expectAt(50, 25);
      box.start({
        x: 0,
        y: 0,
        delay: (key) => (key === 'x' ? 0 : 25),
        immediate: (key) => key === 'y',
      });
      advance(50);
      expectAt(25, 0);
    });

    it('takes from a delayed update only the keys that a later one has begun to move', async () => {
      const delayed = box.start({ x: 100, y: 100, delay: 50 });
      box.start({ x: -100 });
      advance(200);
      expect(await delayed).to.eql({ value: { x: -100, y: 100 }, ...STOPPED });
    });

    it('jumps to from, and resets and reverses all keys', () => {
      box.start({ from: { x: 20 }, x: 100, y: 100 });
      expectAt(20, 0);
      advance(100);
      box.start({ reset: true });
      advance(50);
      expectAt(60, 50);
      box.start({ reverse: true });
      advance(100);
      expectAt(20, 0);
    });

    it('lets a key slide with no goal, or follow a value', () => {
      const leader = new SpringValue(10);
      box.start({ x: null, config: { slide: 0.9, velocity: 100 } });
      box.start({ y: leader });
      leader.set(20);
      advance(10_000);
      expect(box.get().x).to.be.closeTo(100 / Math.LN10, 1e-9);
      expect(box.get().y).to.equal(20);
    });

    it('loops when its slowest key has arrived, and carries the remainder', () => {
      for (const step of [1025, 41, 25]) {
        box.set({ x: 0, y: 0 });
        box.start({ x: 100, y: 100, loop: true, config: (key) => linear(key === 'x' ? 50 : 100) });
        for (let ms = 0; ms < 1025; ms += step) advance(step);
        expectAt(50, 25);
      }
    });

    it('loops back and forth for as long as a function says', async () => {
      const done = box.start({ x: 100, loop: () => log.push('round') < 2 && { reverse: true } });
      advance(1000);
      expect(await done).to.eql({ value: { x: 0, y: 0 }, ...FINISHED });
    });

    it('takes options from its defaults', () => {
      box = create({ delay: 25, loop: true, pause: true });
      box.start({ x: 100 });
      advance(1000);
      box.resume();
      advance(175);
      expectAt(25, 0);
    });

    it('stops, sets and pauses by key', async () => {
      const done = box.start({ x: 100, y: 100 });
      box.pause('x');
      advance(25);
      box.resume(['x']).stop(false, 'y');
      advance(50);
      expectAt(50, 25);
      box.set({ x: 1 });
      expect(await done).to.eql({ value: { x: 1, y: 25 }, ...STOPPED });
    });

    it('cancels all keys, delayed ones too', async () => {
      const runs = [
        box.start({ x: 100 }),
        box.start({ y: 100, delay: 50 }),
        box.start({ cancel: true }),
      ];
      for (const result of await Promise.all(runs)) expect(result).to.include(CANCELLED);
      expect(box.idle).to.be.true;
    });

    it('leaves a loop on one key alone when another is cancelled', async () => {
      const other = box.start({ x: 100 });
      box.start({ y: 100, loop: true });
      box.start({ cancel: 'x' });
      expect(await other).to.include(CANCELLED);
      advance(225);
      expectAt(0, 25);
    });

    it('reports changes once a frame', () => {
      const unsubscribe = box.subscribe((values) => log.push(values));
      box.start({ x: 100, y: 10 });
      for (let count = 0; count < 3; count++) advance(50);
      unsubscribe();
      expect(log).to.eql([
        { x: 50, y: 5 },
        { x: 100, y: 10 },
      ]);
    });

    it('reports an update once for all its keys, after its delay', () => {
      const onChange = ({ value }) => log.push(value.x);
      box.start({ x: 100, y: 10, delay: 50, ...events, onChange });
      expect(log).to.be.empty;
      for (let count = 0; count < 4; count++) advance(50);
      expect(log).to.eql(['start', 50, 100, 'rest']);
    });

    it('reports overlapping updates as one motion to its defaults', () => {
      box = create(events);
      box.start({ x: 100 });
      box.start({ y: 100, delay: 150 });
      for (let count = 0; count < 6; count++) advance(50);
      expect(log).to.eql(['start', 'rest']);
    });

    it('pairs start and rest when onStart itself stops or starts something', () => {
      for (const react of [() => box.stop(), () => box.start({ y: 5 })]) {
        const listeners = { ...events, onStart: () => [log.push('start'), react()] };
        box = create(listeners);
        box.start({ x: 100 });
        advance(200);
        box = create();
        box.start({ x: 100, delay: 10, ...listeners });
        advance(200);
        expect(log.splice(0)).to.eql(['start', 'rest', 'start', 'rest']);
      }
    });

    it('sets off though onStart sends an update that only resumes', () => {
      box = create({ onStart: () => box.start({ pause: false }) });
      box.start({ x: 100 });
      advance(50);
      expectAt(50, 0);
    });

    it('lets a listener start another key on hearing of a stop', () => {
      box.start({ x: 100, onRest: () => box.start({ y: 100 }) });
      box.stop();
      advance(50);
      expectAt(0, 50);
    });

    it('names a bad argument, and moves nothing', () => {
      for (const [update, pattern] of [
        [null, 'update'],
        [{ to: 5 }, 'to is'],
        [{ x: 1, y: NaN }, 'y is'],
        [{ x: 1, from: 5 }, 'from'],
        [{ x: 1, delay: () => -1 }, 'delay'],
        [{ x: 1, config: 'bouncy' }, /bouncy.*wobbly/],
        [{ x: 1, cancel: 'z' }, /"z".*x, y/],
        [{ x: 1, pause: ['z'] }, /"z".*x, y/],
        [{ to: [], delay: NaN }, 'delay'],
      ] as any[]) {
        expectRefusal(() => box.start(update), pattern);
      }
      expectRefusal(() => box.stop(false, 'z' as any), 'key');
      expectRefusal(() => new Controller(null as any), 'initial values');
      expectRefusal(() => new Controller({ x: true }), 'x is');
      expect(box.idle).to.be.true;
    });
  });

  const steps = [{ x: 100 }, { y: 100 }, { x: 0 }];
  const asFunction = (list: any[]) => async (next) => {
    for (const step of list) await next(step);
  };

  for (const [kind, script] of Object.entries({
    array: (list: any[]) => list,
    function: asFunction,
  })) {
    describe(`a script that is ${kind === 'array' ? 'an array' : 'a function'}`, () => {
      it('runs its steps in turn, after its delay, with its settings', async () => {
        const done = watch(
          box.start({ to: script(steps), delay: 40, config: linear(200), ...events }),
        );
        await play(340);
        expectAt(100, 50);
        await play(300);
        expect(done.result).to.eql({ value: { x: 0, y: 100 }, ...FINISHED });
        expect(log).to.eql(['start', 'rest']);
      });

      for (const [how, interrupt, result] of [
        ['stopped', () => box.stop(), STOPPED],
        ['stopped by key', () => box.stop(false, 'x'), STOPPED],
        ['cancelled', () => box.stop(true), CANCELLED],
        ['cancelled by key', () => box.start({ cancel: 'x' }), CANCELLED],
        ['set', () => box.set({ x: 1 }), STOPPED],
        ['replaced by an update', () => box.start({ x: 5 }), STOPPED],
        ['replaced by one with the same goal', () => box.start({ x: 100 }), STOPPED],
        ['replaced by a script', () => box.start({ to: [] }), STOPPED],
        ['replaced through its spring', () => box.springs.x.start(5), STOPPED],
      ] as const) {
        it(`goes no further when ${how}`, async () => {
          const done = watch(box.start({ to: script(steps), loop: true, ...events }));
          await play(40);
          interrupt();
          await flush();
          expect(done.result).to.include(result);
          await play(400, 100);
          expect([box.get().y, box.idle]).to.eql([0, true]);
          expect(log).to.eql(['start', 'rest']);
        });
      }

      it('takes its delayed and looping steps with it when replaced', async () => {
        box.start({ to: script([{ x: 100, delay: 50 }]) });
        box.start({ to: script([{ y: 100, loop: true }]) });
        box.start({ to: [] });
        await play(300, 100);
        expectAt(0, 100);
        expect(box.idle).to.be.true;
      });

      it('goes on beside an update of other keys', async () => {
        const done = watch(box.start({ to: script([{ x: 100 }, { x: 7 }]) }));
        box.start({ y: 5 });
        await play(200);
        expect(done.result).to.eql({ value: { x: 7, y: 5 }, ...FINISHED });
      });

      it('pauses and resumes, by method or by update, also in its delay', async () => {
        const done = watch(box.start({ to: script(steps), delay: 20 }));
        box.pause();
        await play(200, 100);
        box.resume();
        await play(60);
        box.start({ pause: true });
        await play(200, 100);
        expectAt(40, 0);
        box.start({ pause: false });
        await play(260);
        expect(done.result).to.include(FINISHED);
      });

      it('starts each round at from, which a later reset returns to', async () => {
        box.start({ from: { x: 50 }, to: script([{ x: 100 }]), loop: true });
        await play(140);
        expectAt(70, 0);
        box.start({ to: script([{ x: 0 }]), reset: true });
        expectAt(50, 0);
      });

      it('nests', async () => {
        const done = watch(
          box.start({ to: script([[{ x: 1 }, { x: 2 }], { to: asFunction([{ y: 3 }]) }]) }),
        );
        await play(300);
        expect(done.result).to.eql({ value: { x: 2, y: 3 }, ...FINISHED });
      });

      it('rejects at a bad step, and rests', async () => {
        const done = watch(box.start({ to: script([{ x: 1 }, { y: NaN }]), ...events }));
        await play(100);
        expect(done.error).to.match(/y is NaN/);
        expect(log).to.eql(['start', 'rest']);
        expect(box.idle).to.be.true;
      });

      it('lets frames pass when it loops with nothing to do', async () => {
        const done = watch(box.start({ to: script([]), loop: true }));
        await play(60);
        expect(done.settled).to.be.false;
      });

      it('runs once and at once with skipAnimations', async () => {
        configure({ skipAnimations: true });
        const result = await box.start({ to: script(steps), delay: 500, loop: true });
        expect(result).to.eql({ value: { x: 0, y: 100 }, ...FINISHED });
      });
    });
  }

  describe('scripts', () => {
    it('carry the remainder through an array and its rounds', () => {
      box.start({ to: [{ x: 100 }, { x: 0, delay: 50 }], loop: true });
      advance(675);
      expectAt(75, 0);
    });

    it('get through thousands of steps or rounds in one frame', async () => {
      const to = Array.from({ length: 5000 }, (_, index) => ({ x: index + 1 }));
      expect(await box.start({ to, immediate: true })).to.include(FINISHED);
      box.start({ y: 1, immediate: true, delay: 10, loop: { reverse: true } });
      advance(50_015);
      expectAt(5000, 1);
    });

    it('give each result to an async function, which may stop itself', async () => {
      const to = async (next, stop) => {
        log.push(await next({ x: 100 }));
        stop();
        await next({ y: 100 });
      };
      const done = watch(box.start({ to }));
      await play(200);
      expect(log).to.eql([{ value: { x: 100, y: 0 }, ...FINISHED }]);
      expect(done.result).to.eql({ value: { x: 100, y: 0 }, ...STOPPED });
    });

    it('are not carried past an interruption by a catch', async () => {
      box.start({
        to: (next) =>
          next({ x: 100 })
            .catch(() => {})
            .then(() => log.push('on')),
      });
      box.stop();
      await play(200, 100);
      expect(log).to.be.empty;
    });

    it('settle when stopped while waiting for something else', async () => {
      const done = box.start({ to: () => new Promise(() => {}) });
      box.stop(true);
      expect(await done).to.include(CANCELLED);
    });

    it('reject with an error of their own', async () => {
      const error = new Error('mine');
      const done = watch(box.start({ to: () => Promise.reject(error) }));
      await flush();
      expect(done.error).to.equal(error);
    });

    it('cannot hang the page with endless steps that take no time', async () => {
      configure({ skipAnimations: true });
      box.start({
        async to(next) {
          for (;;) await next({ x: log.push('step') });
        },
      });
      await play(40);
      expect(log.length).to.be.below(200);
    });
  });
});

describe('trail', () => {
  useManualTime();

  it('has each controller follow the one before', async () => {
    const boxes = trail(3, { x: 0 });
    boxes[0].start({ x: 100 });
    await play(200);
    const [first, second, third] = boxes.map((box) => box.get().x);
    expect(second).to.be.below(first).and.above(third);
    expect(third).to.be.above(0);
    await play(4000, 100);
    expect(boxes.map((box) => box.get().x)).to.eql([100, 100, 100]);
  });

  it('lets the last lead with reverse', async () => {
    const boxes = trail(2, { x: 0 }, { reverse: true });
    boxes[1].start({ x: 100 });
    await play(4000, 100);
    expect(boxes.map((box) => box.get().x)).to.eql([100, 100]);
  });

  it('comes to rest soon after its last visible movement, however long it is', () => {
    const boxes = trail(20, { x: 100 });
    boxes[0].start({ x: 0 });
    for (let ms = 0; ms < 8000; ms += 16) advance(16);
    expect(boxes.every((box) => box.idle)).to.be.true;
  });

  it('refuses a bad count', () => {
    for (const count of [-1, 1.5, Infinity]) expectRefusal(() => trail(count, {}), 'count');
  });
});

describe('chain', () => {
  useManualTime();

  it('starts queues and functions in turn', async () => {
    const [first, second] = [create().update({ x: 100 }), create()];
    const done = watch(chain([first, () => second.start({ x: 100 })]));
    await play(140);
    expect([first.get().x, second.get().x, done.settled]).to.eql([100, 40, false]);
    await play(60);
    expect(done.settled).to.be.true;
  });

  it('starts them at shares of the time frame', async () => {
    const boxes = [create(), create()].map((box) => box.update({ x: 100 }));
    const done = watch(chain(boxes, [0, 0.2], 200));
    await play(80);
    expect(boxes.map((box) => box.get().x)).to.eql([80, 40]);
    await play(60);
    expect(done.settled).to.be.true;
  });

  it('rejects with the error of a step', async () => {
    const done = watch(chain([() => expect.fail('broken')], [0.02]));
    await play(20);
    expect(done.error).to.match(/broken/);
  });

  it('names a bad argument', () => {
    expectRefusal(() => chain([5 as any]), 'step');
    expectRefusal(() => chain([create()], []), 'timeSteps[0]');
    expectRefusal(() => chain([], [], -1), 'timeFrame');
  });
});
