/** A longer timeout would fire at once. */
export const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** A wait that can be held up. It begins at a standstill. */
export interface Countdown {
  run(isRunning: boolean): void;
  cancel(): void;
}

export function realCountdown(ms: number, onEnd: () => void): Countdown {
  let left = Math.min(ms, LONGEST_TIMEOUT);
  let runsSince: number | undefined;
  let timeout: ReturnType<typeof setTimeout> | undefined;
  function run(isRunning: boolean): void {
    const now = performance.now();
    clearTimeout(timeout);
    left -= now - (runsSince ?? now);
    runsSince = isRunning ? now : undefined;
    if (isRunning) timeout = setTimeout(onEnd, left);
  }
  return { run, cancel: () => run(false) };
}
