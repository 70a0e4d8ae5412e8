// What each `command` does, and what its button shows.
import { native } from '../dom/native.js';
import { REDUCED_MOTION_ATTRIBUTE } from '../dom/tree/marks.js';
import { saysReduced } from '../dom/tree/surroundings.js';
import { clamp } from '../physics/math.js';
import { commandsOf, type Commands, type Pages } from '../runtime/commands.js';
import { nextPlace, pageAt } from './paging.js';

export interface ButtonCommand {
  run(target: Element, button: HTMLButtonElement): void;
  /** An attribute of the button, and its value. */
  state?(target: Element, button: HTMLButtonElement): [name: string, value: string | undefined];
}

const forEach = (act: (commands: Commands) => unknown): ButtonCommand => ({
  run: (target) => commandsOf(target).forEach(act),
});

const isPaused = (target: Element): boolean => commandsOf(target).some((each) => each.isPaused?.());
const pagesOf = (target: Element): Pages | undefined =>
  commandsOf(target).find(({ pages }) => pages)?.pages;
const isReduced = (target: Element): boolean =>
  saysReduced(native(target).getAttribute(REDUCED_MOTION_ATTRIBUTE));

function goTo(target: Element, pick: (pages: Pages) => number | undefined): void {
  const pages = pagesOf(target);
  const place = pages && pick(pages);
  if (place !== undefined) pages!.goTo(place);
}

const step = (direction: 1 | -1): ButtonCommand => ({
  run: (target) => goTo(target, (pages) => nextPlace(pages, direction)),
  state(target) {
    const pages = pagesOf(target);
    return ['aria-disabled', pages && `${nextPlace(pages, direction) === undefined}`];
  },
});

export type CommandName =
  `--sw-${'play' | 'pause' | 'replay' | 'toggle' | 'next' | 'previous' | 'page' | 'reduce-motion'}`;

export const BUTTON_COMMANDS: Record<CommandName, ButtonCommand> = {
  '--sw-play': /* @__PURE__ */ forEach((each) => each.play?.()),
  '--sw-pause': /* @__PURE__ */ forEach((each) => each.pause?.()),
  '--sw-replay': /* @__PURE__ */ forEach((each) => each.replay?.()),
  '--sw-toggle': {
    run: (target, button) =>
      BUTTON_COMMANDS[isPaused(target) ? '--sw-play' : '--sw-pause'].run(target, button),
    state: (target) => ['aria-pressed', `${isPaused(target)}`],
  },
  '--sw-next': /* @__PURE__ */ step(1),
  '--sw-previous': /* @__PURE__ */ step(-1),
  '--sw-page': {
    run: (target, { value }) =>
      goTo(target, (pages) => {
        const places = pages.places();
        return places[clamp(Math.round(Number(value)), 0, places.length - 1)];
      }),
    state(target, { value }) {
      const pages = pagesOf(target);
      const isCurrent = pages && pageAt(pages.places(), pages.position()) === Number(value);
      return ['aria-current', isCurrent ? 'true' : undefined];
    },
  },
  '--sw-reduce-motion': {
    run: (target) =>
      native(target).setAttribute(REDUCED_MOTION_ATTRIBUTE, isReduced(target) ? 'user' : 'always'),
    state: (target) => ['aria-pressed', `${isReduced(target)}`],
  },
};
