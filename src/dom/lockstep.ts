import { attempt } from '../frame/loop.js';

/** Work that yields each time it turns from reading the layout to changing it, or back. */
export type Steps<Result = void> = Generator<void, Result, void>;

/** Takes the first step of all, then the second, so that many cause as few layouts as one. */
export function runInLockstep(all: Steps[]): void {
  const running = new Set(all);
  while (running.size) {
    for (const steps of running)
      if (!attempt(() => steps.next().done && running.delete(steps), undefined))
        running.delete(steps);
  }
}

/** Runs each of the steps as a change of the effect's own. */
export function* stepQuietly<Result>(
  swap: { quietly(change: () => void): void },
  steps: Steps<Result>,
): Steps<Result | undefined> {
  for (;;) {
    let step: IteratorResult<void, Result> | undefined;
    swap.quietly(() => (step = steps.next()));
    if (!step || step.done) return step?.value as Result | undefined;
    yield;
  }
}
