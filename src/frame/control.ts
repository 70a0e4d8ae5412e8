import { checkKeyword, checkObject } from '../checks/check.js';
import { checkAmount } from '../checks/numbers.js';
import { retimeAll, toClock, type Clock } from './clock.js';
import { frameData, isInFrame, loop, runFrame, updateRequest } from './loop.js';
import { withOnly } from './playhead.js';

export interface Configuration {
  /** When `manual`, only `advance` moves time, and the compositor is not used. */
  frameloop?: 'auto' | 'manual';
  /** Jumps every motion to its end, and runs a loop once. */
  skipAnimations?: boolean;
}

export function configure(configuration: Configuration): void {
  const { frameloop, skipAnimations } = checkObject('The configuration', configuration);
  if (frameloop !== undefined) {
    loop.manual = checkKeyword('frameloop', frameloop, ['auto', 'manual']) === 'manual';
  }
  loop.skipAnimations = skipAnimations ?? loop.skipAnimations;
  retimeAll();
  updateRequest();
}

/** Runs one frame of `ms`, at once. With a clock, it moves only that one. */
export function advance(ms: number, clock?: Clock | string): void {
  checkAmount('ms', ms);
  if (isInFrame()) throw new TypeError('advance() cannot be called from within a frame.');
  const only = clock === undefined ? clock : toClock(clock);
  if (only) only.skip(ms);
  else loop.elapsed += ms;
  withOnly(only, () => runFrame(ms, frameData.timestamp + ms));
}
