import { checkArray, refuse } from '../checks/check.js';
import { checkAmount } from '../checks/numbers.js';
import { clock } from '../frame/clock.js';
import { startTimer } from '../frame/timer.js';

/** A controller, whose queue is run, or a function that may return a promise. */
export type ChainStep = { start(): PromiseLike<unknown> } | (() => unknown);

const start = (step: ChainStep): unknown => (typeof step === 'function' ? step() : step.start());

async function startInTurn(steps: readonly ChainStep[]): Promise<void> {
  for (const step of steps) await start(step);
}

async function startAfter(ms: number, step: ChainStep): Promise<unknown> {
  if (!ms) return start(step);
  return new Promise((resolve) => startTimer(ms, clock(), () => resolve(startAfter(0, step))));
}

/** Starts the steps in turn or, given `timeSteps`, each at its share of `timeFrame` ms. */
export function chain(
  steps: readonly ChainStep[],
  timeSteps?: readonly number[],
  timeFrame = 1000,
): Promise<void> {
  for (const step of checkArray('steps', steps)) {
    if (typeof step !== 'function' && !step?.start) {
      refuse('Each step', step, 'a Controller or a function');
    }
  }
  if (!timeSteps) return startInTurn(steps);
  checkArray('timeSteps', timeSteps);
  checkAmount('timeFrame', timeFrame);
  const shares = steps.map((_, index) => checkAmount(`timeSteps[${index}]`, timeSteps[index]));
  const runs = steps.map((step, index) => startAfter(shares[index] * timeFrame, step));
  return Promise.all(runs).then(() => {});
}
