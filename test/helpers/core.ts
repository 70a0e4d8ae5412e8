// What the tests of the DOM-free core share.
import { expect } from '@open-wc/testing';
import { advance, configure } from '../../src/core.js';

/** Within the calling `describe`, only `advance` moves time. */
export function useManualTime() {
  beforeEach(() => configure({ frameloop: 'manual' }));
  afterEach(() => configure({ frameloop: 'auto', skipAnimations: false }));
}

/** Resolves once every promise callback that is due has run. */
export function flush() {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise<void>((resolve) => {
    port1.onmessage = () => resolve(port1.close());
  });
}

/** Runs `ms` of frames, and lets promises settle between them as they do in a browser. */
export async function play(ms: number, step = 20) {
  await flush();
  for (let left = ms; left > 0; left -= step) {
    advance(Math.min(step, left));
    await flush();
  }
}

/** Settings whose position is easy to work out. */
export const linear = (duration = 100) => ({ duration, easing: 'linear' });

/** A promise's outcome so far, for a test that must not wait for it. */
export function watch<T>(promise: PromiseLike<T>) {
  const outcome: { settled: boolean; result?: T; error?: unknown } = { settled: false };
  promise.then(
    (result) => Object.assign(outcome, { settled: true, result }),
    (error) => Object.assign(outcome, { settled: true, error }),
  );
  return outcome;
}

/** Runs `action`, and gives what it sent to the console in place of printing it. */
export function logged(level: 'warn' | 'error', action: () => void) {
  const original = console[level];
  const messages: string[] = [];
  console[level] = (...parts) => messages.push(parts.join(' '));
  try {
    action();
  } finally {
    console[level] = original;
  }
  return messages;
}

/** Expects a `TypeError` or `RangeError` whose message matches each of the patterns. */
export function expectRefusal(action: () => unknown, ...patterns: (string | RegExp)[]) {
  for (const pattern of patterns) {
    expect(action)
      .to.throw(Error, pattern)
      .with.property('name')
      .that.matches(/^(Type|Range)Error$/);
  }
}

/** Within the calling `describe`, `requestAnimationFrame` waits for `refresh`. */
export function useDisplay() {
  const { requestAnimationFrame, cancelAnimationFrame } = window;
  const requests = new Map<number, FrameRequestCallback>();
  let lastRequest = 0;
  let now = 0;
  beforeEach(() => {
    window.requestAnimationFrame = (callback) => {
      requests.set(++lastRequest, callback);
      return lastRequest;
    };
    window.cancelAnimationFrame = (request) => void requests.delete(request);
  });
  afterEach(() => Object.assign(window, { requestAnimationFrame, cancelAnimationFrame }));

  return {
    get isAsleep() {
      return !requests.size;
    },
    refresh(ms = 10) {
      const due = [...requests.values()];
      requests.clear();
      now += ms;
      for (const callback of due) callback(now);
    },
  };
}
