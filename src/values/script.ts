import { frame } from '../frame/loop.js';
import type { Ending, Outcome } from './update.js';

/** After this many steps in a row that took no time, a script waits for a frame. */
const MOST_INSTANT_STEPS = 100;

export type PlayStep<Step> = (step: Step, lead: number, onEnd: Ending) => void;

/** Plays steps in turn, each with the time the last had to spare, until one does not finish. */
export function playInTurn<Step>(
  steps: readonly Step[],
  play: PlayStep<Step>,
  lead: number,
  onEnd: Ending,
  index = 0,
): void {
  if (index === steps.length) return onEnd('finished', lead);
  play(steps[index], lead, (outcome, spare) => {
    if (outcome === 'finished') playInTurn(steps, play, spare, onEnd, index + 1);
    else onEnd(outcome, 0);
  });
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
    new Promise((resolve, reject) => {
      let isInstant = true;
      const onEnd: Ending = (outcome) => {
        const goOn = (): void => {
          if (!isOver()) resolve(answer(outcome));
        };
        instantSteps = isInstant ? instantSteps + 1 : 0;
        if (instantSteps > MOST_INSTANT_STEPS) frame.update(goOn);
        else goOn();
      };
      try {
        if (!isOver()) play(step, 0, onEnd);
      } catch (error) {
        reject(error);
      }
      isInstant = false;
    });
}
