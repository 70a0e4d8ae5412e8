import { expect } from '@open-wc/testing';
import { expectRefusal, linear, logged } from '../../test/helpers/core.js';
import { useDisplay, useManualTime } from '../../test/helpers/core.js';
import { advance, cancelFrame, clock, configure, frame, SpringValue } from '../core.js';

describe('a frame', () => {
  useManualTime();
  let log: unknown[];
  const note = (entry: unknown) => () => void log.push(entry);
  beforeEach(() => void (log = []));

  it('runs its steps in order', () => {
    const steps = ['read', 'update', 'preRender', 'render', 'postRender'];
    for (const step of steps.toReversed()) frame[step](note(step));
    advance(16);
    expect(log).to.eql(steps);
  });

  it('runs a job once, though it was added twice', () => {
    frame.update(frame.update(note('job')));
    advance(16);
    advance(16);
    expect(log).to.eql(['job']);
  });

  it('leaves a job added to the running step for the next frame, unless it is immediate', () => {
    frame.update(() => {
      frame.update(note('next'));
      frame.update(note('immediate'), false, true);
      frame.render(note('later step'));
    });
    advance(16);
    expect(log).to.eql(['immediate', 'later step']);
    advance(16);
    expect(log.at(-1)).to.equal('next');
  });

  it('ends even if a job adds itself again as immediate', () => {
    const job = frame.update(() => log.push(frame.update(job, false, true)));
    advance(16);
    cancelFrame(job);
    expect(log).to.have.length(1);
  });

  it('repeats a job that is kept alive until it is cancelled, also by itself', () => {
    const job = frame.render(() => log.push('job') === 2 && cancelFrame(job), true);
    for (let count = 0; count < 4; count++) advance(16);
    expect(log).to.have.length(2);
  });

  it('skips a job that an earlier one cancels', () => {
    const second = note('second');
    frame.update(() => cancelFrame(second));
    frame.update(second);
    advance(16);
    expect(log).to.be.empty;
  });

  it('reports and drops a job that throws, and runs the others', () => {
    frame.update(() => expect.fail('broken'), true);
    frame.update(note('other'));
    expect(logged('error', () => [advance(16), advance(16)])).to.have.length(1);
    expect(log).to.eql(['other']);
  });

  it('is as long as advance says, with no cap', () => {
    const job = frame.read((data) => log.push({ ...data }), true);
    advance(1);
    advance(5000);
    cancelFrame(job);
    const [first, second] = log as any[];
    expect(second).to.eql({ delta: 5000, timestamp: first.timestamp + 5000 });
  });

  it('names a bad argument', () => {
    expectRefusal(() => frame.update(null as any), 'job');
    for (const ms of [-1, NaN, Infinity, undefined]) expectRefusal(() => advance(ms!), 'ms');
    expectRefusal(() => advance(1, 5 as any), 'clock');
    expectRefusal(() => configure({ frameloop: 'demand' as any }), 'frameloop', 'manual');
    frame.update(() => advance(1));
    expect(logged('error', () => advance(1)).join()).to.match(/within a frame/);
  });
});

describe('the loop', () => {
  const display = useDisplay();

  it('gives real deltas of at most 100 ms, and 1000/60 after a sleep', () => {
    const deltas: number[] = [];
    const job = frame.update(({ delta }) => deltas.push(delta), true);
    for (const ms of [500, 7, 60_000]) display.refresh(ms);
    cancelFrame(job);
    frame.update(job);
    display.refresh(50);
    expect(deltas).to.eql([1000 / 60, 7, 100, 1000 / 60]);
  });

  it('sleeps when it has no jobs', () => {
    frame.render(() => {});
    expect(display.isAsleep).to.be.false;
    display.refresh();
    expect(display.isAsleep).to.be.true;
    cancelFrame(frame.render(() => {}));
    expect(display.isAsleep).to.be.true;
  });

  it('carries on with no leap after a minute in a hidden tab', () => {
    const value = new SpringValue(0);
    value.start(1000, linear(1000));
    display.refresh();
    const before = value.get();
    display.refresh(60_000);
    expect(value.get() - before).to.be.closeTo(100, 1e-9);
    value.stop();
  });

  it('keeps real time for a value that is retargeted between frames', () => {
    const value = new SpringValue(0);
    value.start(1, linear(1000));
    display.refresh();
    const before = value.get();
    value.start(before + 1000, linear(1000));
    display.refresh(4);
    expect(value.get() - before).to.be.closeTo(4, 1e-9);
    value.stop();
  });

  it('sleeps while motion or a delay is paused, by itself or by its clock', () => {
    const value = new SpringValue(0, { clock: 'sleepy' });
    value.start(1);
    value.start(2, { delay: 500 });
    value.pause();
    expect(display.isAsleep).to.be.true;
    value.resume();
    expect(display.isAsleep).to.be.false;
    clock('sleepy').paused = true;
    expect(display.isAsleep).to.be.true;
    value.stop();
  });

  it('asks for no frame in manual mode, and carries on in auto mode', () => {
    const value = new SpringValue(0);
    value.start(1);
    configure({ frameloop: 'manual' });
    expect(display.isAsleep).to.be.true;
    configure({ frameloop: 'auto' });
    display.refresh();
    expect(value.get()).to.be.above(0);
    value.stop();
  });
});

describe("the browser's own frames", () => {
  it('bring a value to its goal', async () => {
    expect(await new SpringValue(0).start(1, linear(50))).to.include({ value: 1, finished: true });
  });
});
