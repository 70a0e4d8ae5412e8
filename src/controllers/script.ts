import { frame } from '../frame/loop.js';
import type { Ending, Outcome } from '../values/update.js';
import type { Run } from './run.js';

/** After this many steps in a row that took no time, a script waits for a frame. */
const MOST_INSTANT_STEPS = 100;

export type PlayStep<Step> = (step: Step, lead: number, onEnd: Ending) => void;

/** What a script needs of its controller. */
export interface Stage {
  play: PlayStep<unknown>;
  answer(outcome: Outcome): unknown;
  stop: unknown;
}

/** Plays steps in turn, each with the time the last had to spare, until one does not finish. */
export function playInTurn<Step>(
  steps: readonly Step[],
  play: PlayStep<Step>,
  lead: number,
  onEnd: Ending,
  index = 0,
): void {
  // Steps that end at once go round this loop: by recursion, a long list would fill the stack.
  for (let hasEnded = true; hasEnded;) {
    if (index === steps.length) return onEnd('finished', lead);
    let isInstant = true;
    hasEnded = false;
    play(steps[index++], lead, (outcome, spare) => {
      lead = spare;
      if (outcome !== 'finished') onEnd(outcome, 0);
      else if (isInstant) hasEnded = true;
      else playInTurn(steps, play, lead, onEnd, index);
    });
    isInstant = false;
  }
}

/**
 * The `next` of an async script. Once `isOver`, its promises never settle: the script is left
 * where it waits, so that neither a rejection nor a `catch` can carry it further.
 */
export function createNext<Step, Answer>(
  play: PlayStep<Step>,
  isOver: () => boolean,
  answer: (outcome: Outcome) => Answer,
): (step: Step) => Promise<Answer> {
  let instantSteps = 0;
  return (step) =>
    new Promise((resolve) => {
      let isInstant = true;
      play(step, 0, (outcome) => {
        const goOn = (): void => {
          if (!isOver()) resolve(answer(outcome));
        };
        instantSteps = isInstant ? instantSteps + 1 : 0;
        if (instantSteps > MOST_INSTANT_STEPS) frame.update(goOn);
        else goOn();
      });
      isInstant = false;
    });
}

/** Plays an array of updates or an async function. However the run ends, `onEnd` hears once. */
export function playScript(
  script: unknown,
  run: Run,
  { play, answer, stop }: Stage,
  lead: number,
  onEnd: Ending,
): void {
  if (run.isOver()) return onEnd('stopped', 0);
  const finish: Ending = (outcome, spare) => {
    if (run.scripts.delete(finish)) onEnd(outcome, spare);
  };
  const fail = (error: unknown): void => run.end('stopped', { error });
  const endIfOver = (outcome?: Outcome): boolean => {
    if (run.isOver()) run.end(outcome === 'cancelled' ? outcome : 'stopped');
    return run.isOver();
  };
  const playStep: PlayStep<unknown> = (step, lead, onStepEnd) => {
    if (endIfOver()) return;
    play(step, lead, (outcome, spare) => endIfOver(outcome) || onStepEnd(outcome, spare));
  };
  run.scripts.add(finish);

  if (typeof script === 'function') {
    new Promise((resolve) => resolve(script(createNext(playStep, endIfOver, answer), stop))).then(
      () => endIfOver() || finish('finished', 0),
      fail,
    );
  } else {
    const playListed: PlayStep<unknown> = (...step) => {
      try {
        playStep(...step);
      } catch (error) {
        fail(error);
      }
    };
    playInTurn(script as unknown[], playListed, lead, finish);
  }
}
