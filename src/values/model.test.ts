// Random sequences of calls, and what must hold after any of them.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { linear, useDisplay, watch } from '../../test/helpers/core.js';
import { checkAsync } from '../../test/helpers/property.js';
import { advance, Controller, Transition } from '../core.js';

const key = fc.constantFrom('x', 'y');
const goal = fc.constantFrom(0, 1, 100, -50);
const keys = fc.option(key, { nil: undefined });
const sometimes = <T>(option: fc.Arbitrary<T>) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, option);

const options = {
  config: sometimes(fc.constantFrom('wobbly', linear(), linear(0), { decay: true, velocity: 90 })),
  delay: sometimes(fc.constantFrom(10, 150)),
  immediate: sometimes(fc.boolean()),
  reset: sometimes(fc.boolean()),
  reverse: sometimes(fc.boolean()),
  loop: sometimes(fc.constantFrom(true, { reverse: true })),
  pause: sometimes(sometimes(fc.boolean())),
  cancel: sometimes(sometimes(fc.boolean())),
};
const update = fc.record({
  x: fc.option(goal, { nil: undefined }),
  y: sometimes(goal),
  from: sometimes(fc.record({ x: goal })),
  ...options,
});

const call = fc.oneof(
  fc.tuple(fc.constant('start'), update),
  fc.tuple(
    fc.constantFrom('array', 'async'),
    fc.array(update, { maxLength: 3 }),
    fc.record(options),
  ),
  fc.tuple(fc.constant('startSpring'), key, goal, fc.record(options)),
  fc.tuple(fc.constant('stop'), fc.boolean(), keys),
  fc.tuple(fc.constantFrom('pause', 'resume'), keys),
  fc.tuple(fc.constantFrom('set', 'finish'), key, goal),
);
const wait = fc.tuple(fc.constant('wait'), fc.constantFrom(0, 16, 100, 1000));
/** The call is made by the next listener to hear of a start or a rest. */
const reaction = fc.tuple(fc.constant('react'), call);

async function microtasks() {
  for (let count = 0; count < 40; count++) await null;
}

describe('after any sequence of calls', () => {
  const display = useDisplay();
  const { error } = console;
  const errors: unknown[] = [];
  beforeEach(() => void (console.error = (caught) => errors.push(caught)));
  afterEach(() => void (console.error = error));

  async function pass(frames: number, ms: number) {
    for (let count = 0; count < frames; count++) {
      advance(ms);
      await microtasks();
    }
  }

  it('a controller has settled every promise, paired its events, and let the loop sleep', () =>
    checkAsync(
      fc.asyncProperty(
        fc.array(fc.oneof({ arbitrary: call, weight: 3 }, wait, reaction), {
          maxLength: 25,
          size: 'max',
        }),
        fc.boolean(),
        async (calls, endsByStop) => {
          const promises: ReturnType<typeof watch>[] = [];
          const counts: { open: number }[] = [];
          const reactions: any[] = [];
          let mayLoop = true;
          const listening = ({ loop, ...rest }: any = {}) => {
            const count = { open: 0 };
            const hear = (change: number) => () => {
              expect((count.open += change)).to.be.within(0, 1);
              if (reactions.length) make(reactions.shift());
            };
            counts.push(count);
            const events = { onStart: hear(1), onRest: hear(-1), onChange() {} };
            return { ...rest, ...events, loop: loop && (() => mayLoop && loop) };
          };
          const box = new Controller<any>({ x: 0, y: 0 }, listening());
          const start = (given) => promises.push(watch(box.start(listening(given))));
          const actions = {
            start,
            array: (steps, rest) => start({ ...rest, to: steps.map(listening) }),
            async: (steps, rest) =>
              start({
                ...rest,
                async to(next) {
                  for (const step of steps) await next(listening(step));
                },
              }),
            startSpring: (name, to, rest) =>
              promises.push(watch(box.springs[name].start(to, listening(rest)))),
            stop: (cancel, name) => box.stop(cancel, name),
            pause: (name) => box.pause(name),
            resume: (name) => box.resume(name),
            set: (name, to) => box.set({ [name]: to }),
            finish: (name) => box.springs[name].finish(),
            react: (later) => reactions.push(later),
            wait: advance,
          };
          const make = ([name, ...rest]: any[]) => actions[name](...rest);

          try {
            for (const each of calls) {
              make(each);
              if (each[0] === 'wait') await microtasks();
              box.each((spring) => expect(spring.get() + spring.velocity).to.be.finite);
            }
            reactions.length = 0;
            mayLoop = false;
            if (endsByStop) box.stop();
            else for (let count = 0; count < 12; count++) await (box.resume(), pass(1, 10_000));
            await microtasks();

            expect(errors.splice(0)).to.eql([]);
            expect(promises.filter(({ result }) => !result)).to.eql([]);
            expect(counts.filter(({ open }) => open)).to.eql([]);
            expect(box.idle).to.be.true;
            display.refresh();
            expect(display.isAsleep).to.be.true;
          } finally {
            reactions.length = 0;
            box.stop();
          }
        },
      ),
      1000,
    ));

  it('a transition holds just its last items, all entered', () =>
    checkAsync(
      fc.asyncProperty(
        fc.record({
          wait: fc.boolean(),
          trail: fc.constantFrom(0, 70),
          expires: fc.constantFrom(0, 50),
          enter: fc.constantFrom({ x: 1 }, [{ x: 5 }, { x: 1 }]),
          update: fc.constantFrom(undefined, { x: 1 }),
          leave: fc.constantFrom(undefined, { x: 2 }, { x: 2, delay: 90 }, [{ x: 3 }, { x: 2 }]),
        }),
        fc.array(fc.tuple(fc.shuffledSubarray([...'abcd']), fc.nat(3)), { minLength: 1 }),
        async (settings, changes) => {
          const list = new Transition<string, any>({
            from: { x: 0 },
            config: linear(),
            ...settings,
          });
          for (const [items, frames] of changes) {
            list.set(items);
            await pass(frames, 40);
          }
          await pass(5, 1000);
          const shown = list.entries.map(({ item, controller }) => [item, controller.get().x]);
          expect(shown).to.eql(changes.at(-1)![0].map((item) => [item, 1]));
          expect(errors.splice(0)).to.eql([]);
          expect(display.isAsleep).to.be.true;
        },
      ),
      300,
    ));
});
