import { checkFunction, refuse } from '../checks/check.js';
import type { Clock } from '../frame/clock.js';
import { attempt, loop as frames } from '../frame/loop.js';

export interface Result<T> {
  value: T;
  /** It arrived, or was told to finish. */
  finished: boolean;
  cancelled: boolean;
}

export type Outcome = 'finished' | 'stopped' | 'cancelled';

/** Hears how a motion ended, and by how many ms the frame overshot that end. */
export type Ending = (outcome: Outcome, spare: number) => void;

type LoopAnswer = boolean | { reverse?: boolean } | undefined;

/** The options that a `SpringValue` and a `Controller` read in the same way. */
export interface SharedOptions<T> {
  /** Returns to the last `from` first. */
  reset?: boolean;
  /** Swaps the ends. */
  reverse?: boolean;
  /** Runs again, from the start or with `{reverse: true}` back. A function is asked each round. */
  loop?: LoopAnswer | (() => LoopAnswer);
  clock?: Clock | string;
  onStart?: (event: { value: T }) => void;
  onChange?: (event: { value: T }) => void;
  onRest?: (result: Result<T>) => void;
}

/** One round of an update. */
export interface Round {
  /** Its update's place among all updates. It loses to any later one that has begun. */
  order: number;
  /** The ms that are already gone when it starts. */
  lead: number;
  /** How it goes on from the round before, if there was one. */
  again?: 'reset' | 'reverse';
  /** Whether it waits for the next frame, though it has no delay. */
  yields?: boolean;
}

/** Plays one round. It calls `onBegin` if it gets as far as moving, and `onEnd` in any case. */
export type PlayRound = (round: Round, onEnd: Ending, onBegin: () => void) => void;

let lastOrder = 0;

export const nextOrder = (): number => ++lastOrder;

export function resultOf<T>(value: T, outcome: Outcome): Result<T> {
  return { value, finished: outcome === 'finished', cancelled: outcome === 'cancelled' };
}

export function checkShared<T>(options: SharedOptions<T>): void {
  for (const name of ['onStart', 'onChange', 'onRest'] as const) {
    if (options[name]) checkFunction(name, options[name]);
  }
  if (typeof options.loop === 'number' || typeof options.loop === 'string') {
    refuse('loop', options.loop, 'true, {reverse: true} or a function');
  }
}

/** Plays rounds side by side. The whole ends with the last, and is finished only if all are. */
export function playTogether(plays: readonly PlayRound[]): PlayRound {
  return (round, onEnd, onBegin) => {
    let left = plays.length;
    let worst: Outcome = 'finished';
    let least = 0;
    let endedIn: number | undefined;
    const onOneEnd: Ending = (outcome, spare) => {
      if (outcome !== 'finished' && worst !== 'cancelled') worst = outcome;
      // What was spare in an earlier frame has since been spent in waiting.
      least = endedIn === frames.count ? Math.min(least, spare) : spare;
      endedIn = frames.count;
      if (!--left) onEnd(worst, least);
    };
    if (!left) onEnd(round.again ? 'stopped' : 'finished', round.lead);
    for (const play of plays) play(round, onOneEnd, onBegin);
  };
}

/** Plays rounds for as long as `loop` asks, each starting with the time the last had to spare. */
export function playRounds(
  loop: SharedOptions<unknown>['loop'],
  round: Round,
  play: (round: Round, onEnd: Ending) => void,
  onEnd: Ending,
  isOver?: () => boolean,
): void {
  const startedIn = frames.count;
  play(round, (outcome, spare) => {
    let answer = outcome === 'finished' && !frames.skipAnimations && !isOver?.() && loop;
    if (typeof answer === 'function') {
      const ask = answer;
      answer = false;
      attempt(() => (answer = ask()), undefined);
    }
    if (!answer) return onEnd(outcome, spare);
    // Rounds that take no time would never let the frame end.
    const yields = startedIn === frames.count && round.lead - spare < 1;
    const again = (answer as { reverse?: boolean }).reverse ? 'reverse' : 'reset';
    const next: Round = { order: round.order, lead: yields ? 0 : spare, again, yields };
    playRounds(loop, next, play, onEnd, isOver);
  });
}
