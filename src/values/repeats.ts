export const REPEAT_TYPES = ['loop', 'reverse', 'mirror'] as const;

export interface Repeats {
  /** The ms before the first run. */
  delay?: number;
  /** The number of extra runs, or `Infinity`. */
  repeat?: number;
  /** `reverse` plays every other run backwards, and `mirror` swaps its ends. @default 'loop' */
  repeatType?: (typeof REPEAT_TYPES)[number];
  /** The ms between runs. */
  repeatDelay?: number;
}

/** The length of all runs, with their delays. */
export function totalDuration(
  run: number,
  { delay = 0, repeat, repeatDelay = 0 }: Repeats,
): number {
  return delay + run + (repeat && run + repeatDelay ? repeat * (run + repeatDelay) : 0);
}

/** The time within its run that `time` falls on, and whether that run has its ends swapped. */
export function locate(
  time: number,
  run: number,
  repeats: Repeats,
): [time: number, isMirrored: boolean] {
  const { delay = 0, repeat = 0, repeatType, repeatDelay = 0 } = repeats;
  const isEndless = repeat === Infinity;
  // An endless repeat can run backwards past its start.
  const wraps = isEndless && time < 0;
  const elapsed = wraps ? time : time - delay;
  if (elapsed <= 0 && !wraps) return [0, false];
  const period = run + repeatDelay;
  const isOver = time >= totalDuration(run, repeats);
  const index = isOver ? (isEndless ? 0 : repeat) : Math.floor(elapsed / period);
  const within = isOver ? Infinity : index ? elapsed - index * period : elapsed;
  if (!(index % 2) || !repeatType || repeatType === 'loop') return [within, false];
  return repeatType === 'mirror' ? [within, true] : [Math.max(run - within, 0), false];
}
