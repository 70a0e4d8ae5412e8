import { expect } from '@open-wc/testing';
import { expectRefusal, linear, logged, useManualTime } from '../../test/helpers/core.js';
import { advance, clock, configure, decay, decayCurve, inertia } from '../core.js';
import { spring, springCurve, stream, tween, type Stream } from '../core.js';

const counter = stream(
  () => {
    let count = 0;
    return ({ increment }) => (count += increment);
  },
  { increment: 1 },
);

/** All that a stream reports in so many frames. */
function run(source: Stream<unknown>, frames = 3, ms = 50) {
  const log: any[] = [];
  const { stop } = source.start({
    update: (value) => log.push(value),
    complete: () => log.push('complete'),
    error: (error) => log.push(`error: ${error}`),
  });
  for (let count = 0; count < frames; count++) advance(ms);
  stop();
  advance(ms);
  return log;
}

describe('a stream', () => {
  useManualTime();

  it('gives one value a frame, afresh for each start', () => {
    const source = counter();
    expect([run(source), run(source)]).to.eql([
      [1, 2, 3],
      [1, 2, 3],
    ]);
    expect(run(counter({ increment: 2 }))).to.eql([2, 4, 6]);
  });

  it('takes a stream as a prop, which goes first', () => {
    expect(run(counter({ increment: counter() }))).to.eql([1, 3, 6]);
  });

  it('keeps the last value of an input that has ended', () => {
    expect(run(counter({ increment: counter().while((count) => count < 3) }), 4)).to.eql([
      1, 3, 5, 7,
    ]);
  });

  it('stops its inputs when it is stopped', () => {
    let ended = 0;
    const input = stream(() => ({ update: () => 1, complete: () => ended++ }));
    run(counter({ increment: input() }));
    expect(ended).to.equal(1);
  });

  it("gives the frame's value on complete, and drops it on error, also an input's", () => {
    const ending = (how: 'complete' | 'error') =>
      stream((context) => () => (context[how]('no'), 1))();
    expect(run(ending('complete'))).to.eql([1, 'complete']);
    expect(run(ending('error'))).to.eql(['error: no']);
    expect(run(counter({ increment: ending('error') }))).to.eql(['error: no']);
  });

  it('sends an error that nobody handles to the console, and ends', () => {
    counter().start(() => expect.fail());
    expect(logged('error', () => [advance(16), advance(16)])).to.have.length(1);
  });

  it('makes new streams with pipe, filter and while', () => {
    const source = counter();
    expect(run(source.pipe((count) => count * 2, String))).to.eql(['2', '4', '6']);
    expect(run(source.filter((count) => count % 2))).to.eql([1, 3]);
    expect(run(source.while((count) => count < 2))).to.eql([1, 'complete']);
    expect(run(source)).to.eql([1, 2, 3]);
  });

  it('gets its initial props, and the time of its clock', () => {
    clock('slow').scale = 0.5;
    const timed = stream<{ base: number }, number>(
      ({ initialProps }) =>
        (_, { delta }) =>
          initialProps.base + delta,
    );
    expect(run(timed({ base: 100, clock: 'slow' }), 1)).to.eql([125]);
  });

  it('names a bad argument', () => {
    expectRefusal(() => stream(null as any), 'init');
    expectRefusal(() => stream(() => 5 as any)().start(), 'init');
    expectRefusal(() => counter(5 as any), 'props');
    expectRefusal(() => counter().start(5 as any), 'listener');
    expectRefusal(() => counter().pipe(5 as any), 'pipe');
    expectRefusal(() => spring({ mass: 0 }).start(), 'mass');
    expectRefusal(() => tween({ yoyo: -1 }).start(), 'yoyo');
    expectRefusal(() => inertia({ min: 1, max: 0 }).start(), 'min');
  });
});

describe('the streams of motion', () => {
  useManualTime();

  it('follow their curves from 0', () => {
    expect(run(spring({ to: 100 }), 1)).to.eql([springCurve({ to: 100 }).at(50).value]);
    expect(run(decay({ velocity: 100 }), 1)).to.eql([decayCurve({ velocity: 100 }).at(50).value]);
    expect(run(tween({ to: 100, ...linear() }))).to.eql([50, 100, 'complete']);
  });

  it('run a tween back and forth with yoyo', () => {
    const values = run(tween({ to: 100, yoyo: 1, ...linear() }), 4, 75);
    expect(values).to.eql([75, 50, 0, 'complete']);
  });

  it('trail an endless tween with a spring', () => {
    const values = run(spring({ to: tween({ to: 100, yoyo: Infinity }) }), 200, 16);
    expect(values).to.have.length(200).and.not.include('complete');
    expect(values[5]).to.be.within(1, 30);
    expect(Math.max(...values.slice(100)) - Math.min(...values.slice(100))).to.be.within(20, 100);
  });

  it('complete a spring only after its inputs', () => {
    const still = tween({ to: 0, duration: 150 });
    expect(run(spring({ to: still }), 5)).to.eql([0, 0, 0, 'complete']);
  });

  it('keep a spring in its place through a frame of no length', () => {
    const values: number[] = [];
    const { stop } = spring({ to: counter({ increment: 100 }) }).start((value) =>
      values.push(value),
    );
    for (const ms of [100, 0, 0]) advance(ms);
    stop();
    expect(values).to.eql(Array(3).fill(values[0]));
  });

  it('spring inertia back to the bound it passes', () => {
    const values = run(inertia({ velocity: 1000, min: 0, max: 100 }), 100);
    expect(values.splice(-2)).to.eql([100, 'complete']);
    expect(Math.max(...values)).to.be.above(110);
  });

  it('keep the speed of inertia while a bound moves', () => {
    const values = run(inertia({ velocity: 100, max: counter({ increment: 1000 }) }), 10);
    expect(values.at(-1)).to.be.closeTo(decayCurve({ velocity: 100 }).at(500).value, 1e-6);
  });

  it('end at once with skipAnimations', () => {
    configure({ skipAnimations: true });
    expect(run(spring({ to: tween({ to: 100, yoyo: Infinity }) }))).to.eql([100, 'complete']);
  });
});
