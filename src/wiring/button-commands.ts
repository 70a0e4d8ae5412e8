// What each `command` does, and what its button shows.
import { native } from '../dom/native.js';
import { REDUCED_MOTION_ATTRIBUTE } from '../dom/tree/marks.js';
import { saysReduced } from '../dom/tree/surroundings.js';
import { clamp } from '../physics/math.js';
import { commandsOf, type Pages } from '../runtime/commands.js';
import type { HostOf } from '../runtime/host.js';
import { hostsOn } from '../runtime/hosts.js';
import { nextPlace, pageAt } from './paging.js';

export interface ButtonCommand {
  /** What an effect has to offer, for this to work on it. */
  needs?: Ability;
  run(target: Element, button: HTMLButtonElement): void;
  /** An attribute of the button, and its value. */
  state?(target: Element, button: HTMLButtonElement): [name: string, value: string | undefined];
}

type Ability = 'play' | 'pause' | 'replay' | 'pages';

const PLAYERS =
  '<motion-clock>, <motion-sequence>, <motion-marquee>, <motion-cycle>, <fluid-scroll autoplay>, <spring-value> or <tween-value>';

/** The tags that have each. */
export const WORKS_ON: Record<Ability, string> = {
  play: PLAYERS,
  pause: PLAYERS,
  replay: '<motion-sequence>, <reveal-on-view>, <reveal-text>, <spring-value> or <tween-value>',
  pages:
    '<fluid-scroll>, <motion-cycle>, <scroll-track>, <scroll-steps>, <parallax-scene> or <drag-inertia>',
};

/** An effect that has no commands yet gets them with the feature that `onControl` asks for. */
export const obeys = ({ behaviour: { commands, onControl } }: HostOf, needs: Ability): boolean =>
  commands ? !!commands[needs] : !!onControl && needs !== 'pages';

export const canObey = (target: Element, { needs }: ButtonCommand): boolean =>
  !needs || hostsOn(target).some((host) => obeys(host, needs));

const forEach = (needs: Exclude<Ability, 'pages'>): ButtonCommand => ({
  needs,
  run: (target) => commandsOf(target).forEach((each) => each[needs]?.()),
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
  needs: 'pages',
  run: (target) => goTo(target, (pages) => nextPlace(pages, direction)),
  state(target) {
    const pages = pagesOf(target);
    return ['aria-disabled', pages && `${nextPlace(pages, direction) === undefined}`];
  },
});

export type CommandName =
  `--sw-${'play' | 'pause' | 'replay' | 'toggle' | 'next' | 'previous' | 'page' | 'reduce-motion'}`;

export const BUTTON_COMMANDS: Record<CommandName, ButtonCommand> = {
  '--sw-play': /* @__PURE__ */ forEach('play'),
  '--sw-pause': /* @__PURE__ */ forEach('pause'),
  '--sw-replay': /* @__PURE__ */ forEach('replay'),
  '--sw-toggle': {
    needs: 'pause',
    run: (target, button) =>
      BUTTON_COMMANDS[isPaused(target) ? '--sw-play' : '--sw-pause'].run(target, button),
    state: (target) => ['aria-pressed', `${isPaused(target)}`],
  },
  '--sw-next': /* @__PURE__ */ step(1),
  '--sw-previous': /* @__PURE__ */ step(-1),
  '--sw-page': {
    needs: 'pages',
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
