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
