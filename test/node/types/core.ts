import { chain, Controller, derive, interpolate, mix, spring, springCurve } from 'springwire/core';
import { SpringValue, stream, trail, Transition, tween } from 'springwire/core';
import { expectType } from './expect-type.js';

const value = new SpringValue(0);
expectType<number>()(value.get());
expectType<number>()((await value.start(5)).value);
expectType<string>()(value.to((number) => `${number}px`).get());
expectType<number>()(derive([value, value], (first, second) => first + second).get());
expectType<string>()(new SpringValue('red').get());
new SpringValue('red').start('blue');
new SpringValue([0, 0]).start([3, 4]);
value.start(new SpringValue(1));
value.start(null, { config: { decay: true } });
// @ts-expect-error A number cannot move to a string.
value.start('10px');
// @ts-expect-error There is no such setting.
value.start(1, { config: { stifness: 100 } });

const controller = new Controller({ x: 0, color: 'red', position: [0, 0] });
expectType<number>()(controller.get().x);
expectType<string>()(controller.get().color);
expectType<number[]>()(controller.get().position);
expectType<SpringValue<number>>()(controller.springs.x);
expectType<string>()((await controller.start({ x: 1 })).value.color);
controller.start({ to: { color: 'blue' }, config: 'wobbly', delay: (key) => key.length });
controller.start({ to: [{ x: 1 }, { x: 0, delay: 100 }] });
controller.start({
  async to(next) {
    await next({ x: 80 });
    // @ts-expect-error A script has the same keys.
    await next({ y: 80 });
  },
});
controller.pause(['x']);
// @ts-expect-error There is no such key.
controller.start({ y: 1 });
// @ts-expect-error There is no such key.
controller.start({ to: { y: 1 } });
// @ts-expect-error There is no such key.
controller.set({ y: 1 });
// @ts-expect-error There is no such key.
controller.pause(['y']);
// @ts-expect-error The key holds a number.
controller.start({ x: 'far' });

expectType<number>()(trail(3, { x: 0 })[0].get().x);

const list = new Transition({
  key: (item: { id: number }) => item.id,
  from: { opacity: 0 },
  enter: { opacity: 1 },
  leave: { opacity: 0 },
});
list.set([{ id: 1 }]);
expectType<number>()(list.entries[0].item.id);
expectType<number>()(list.entries[0].controller.get().opacity);
// @ts-expect-error The items have ids.
list.set(['one']);

const ordered = new Transition<string, { x: number }>({
  from: { x: 0 },
  enter: (item, index) => ({ x: item.length, delay: index }),
  leave: [{ x: 1 }, { x: 0 }],
  // @ts-expect-error There is no such key.
  update: { y: 1 },
});
ordered.subscribe((entries) => expectType<string>()(entries[0].item));

const follower = new Controller({ x: value, label: 'a' }, { config: (key) => key });
expectType<number>()(follower.get().x);
expectType<number>()(new SpringValue(value).get());
expectType<string>()(trail(2, { color: 'red' }, { reverse: true })[0].get().color);
trail(2, { x: 0 })[0].start({ x: 5 });
new SpringValue(0, { from: 5, onRest: ({ value }) => expectType<number>()(value) }).start(9);
// @ts-expect-error There is no such key.
new Controller({ x: 0 }, { from: { y: 0 } });
// @ts-expect-error There is no such key.
controller.start({ to: [{ x: 1 }, { y: 1 }] });
chain([controller, () => value.start(1)], [0, 0.5]);

expectType<number>()(mix(0, 1)(0.5));
expectType<string>()(mix('red', 'blue')(0.5));
expectType<number[]>()(mix([0, 0], [1, 2])(0.5));
expectType<string>()(interpolate([0, 1], ['0px', '8px'])(0.5));
expectType<string>()(value.to([0, 1], ['red', 'blue']).get());

const counter = stream(() => (props) => props.increment, { increment: 1 });
counter({ increment: counter({ increment: 2 }) }).start((count) => expectType<number>()(count));
spring({ to: tween({ to: 100, yoyo: Infinity }) })
  .pipe(Math.round, (rounded) => `${rounded}px`)
  .start({ update: (text) => expectType<string>()(text) });
// @ts-expect-error There is no such prop.
counter({ step: 1 });
// @ts-expect-error The prop takes numbers.
spring({ to: tween().pipe(String) });

// @ts-expect-error Internals are not published.
value.order;
// @ts-expect-error Internals are not published.
springCurve().sample;
