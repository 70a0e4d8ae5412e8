import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { evaluate } from './command.mjs';

/** Each script must end by itself: one that leaves a timer running fails by its time limit. */
const withCore = (source) =>
  evaluate(`
    import { advance, clock, configure, Controller, SpringValue, spring } from 'springwire/core';
    ${source}`);

describe('the core in Node', () => {
  it('moves a value to its goal, and then lets the process exit', async () => {
    const printed = await withCore(`
      const { value, finished } = await new SpringValue(0).start(100);
      console.log(value, finished);`);
    assert.equal(printed, '100 true');
  });

  it('keeps the process alive through a delay', async () => {
    const printed = await withCore(`
      new Controller({ x: 0 }).start({ x: 1, delay: 200 }).then(({ value }) => console.log(value.x));`);
    assert.equal(printed, '1');
  });

  it('runs a stream to its end', async () => {
    const printed = await withCore(
      `spring({ to: 1 }).start({ complete: () => console.log('done') });`,
    );
    assert.equal(printed, 'done');
  });

  const endless = `
    const value = new SpringValue(0);
    value.start(1, { loop: { reverse: true }, clock: 'scene' });
    await new Promise((moved) => value.subscribe(moved));`;

  for (const [state, source] of [
    ['stopped', 'value.stop();'],
    ['paused', 'value.pause();'],
    ['on a paused clock', `clock('scene').paused = true;`],
  ]) {
    it(`lets the process exit while an endless loop is ${state}`, async () => {
      assert.equal(await withCore(`${endless} ${source} console.log('moved');`), 'moved');
    });
  }

  it('lets the process exit while a long delay is paused', async () => {
    const printed = await withCore(`
      const value = new SpringValue(0);
      value.start(1, { delay: 3_600_000 });
      value.pause();
      process.on('exit', () => console.log(value.get()));`);
    assert.equal(printed, '0');
  });

  it('holds no timer in manual mode', async () => {
    const printed = await withCore(`
      configure({ frameloop: 'manual' });
      const value = new SpringValue(0);
      value.start(100, { config: { duration: 1000, easing: 'linear' }, loop: true });
      advance(250);
      process.on('exit', () => console.log(value.get()));`);
    assert.equal(printed, '25');
  });

  it('runs in a worker thread, which then ends', async () => {
    const printed = await evaluate(`
      import { Worker } from 'node:worker_threads';
      const source = \`
        import { parentPort } from 'node:worker_threads';
        import { SpringValue } from '\${import.meta.resolve('springwire/core')}';
        parentPort.postMessage((await new SpringValue([0, 0]).start([3, 4])).value);\`;
      new Worker(new URL('data:text/javascript,' + encodeURIComponent(source)))
        .on('message', (value) => console.log(value.join()));`);
    assert.equal(printed, '3,4');
  });
});
