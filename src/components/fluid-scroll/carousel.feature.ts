// A scroller that goes round, and turns its pages by itself.
import { native } from '../../dom/native.js';
import { listen, stopAll, type Stop } from '../../dom/subscriptions.js';
import { clockCountdown } from '../../runtime/clock-countdown.js';
import type { Commands, Pages } from '../../runtime/commands.js';
import type { HostOf } from '../../runtime/host.js';
import { nextPlace } from '../../wiring/paging.js';
import { focusedIn, TurnTimer } from '../../wiring/turn-timer.js';
import type { options } from './options.js';

type CarouselHost = HostOf<typeof options>;

/** What moves the scroller. */
interface Motion {
  readonly isMoving: boolean;
  readonly isDragging: boolean;
}

export class Carousel {
  readonly #host: CarouselHost;
  readonly #pages: Pages;
  readonly #motion: Motion;
  readonly #timer: TurnTimer;
  #isTouched = false;
  /** It was last used by a pointer, and not by a key. */
  #wasPressed = false;
  /** Where its own last turn ends, until someone else scrolls. */
  #goal?: number;

  constructor(host: CarouselHost, pages: Pages, motion: Motion) {
    this.#host = host;
    this.#pages = pages;
    this.#motion = motion;
    this.#timer = new TurnTimer(host, {
      countdown: (ms, onEnd) => clockCountdown(host, ms, onEnd),
      mustWait: () => this.#isTouched || motion.isDragging,
      // A tap or a drag leaves the focus on the scroller itself.
      isFocusIdle: () => this.#wasPressed && focusedIn(host.element) === host.element,
      onDue: () => this.#turn(),
    });
  }

  get commands(): Commands {
    const { autoplay, rewind } = this.#host.options;
    const timer = this.#timer;
    const pages = { ...this.#pages, goesRound: rewind };
    if (!autoplay) return { pages };
    return {
      pages,
      isPaused: () => timer.isPaused,
      play: () => timer.setPaused(false),
      pause: () => timer.setPaused(true),
    };
  }

  apply(): void {
    const host = this.#host;
    const { autoplay } = host.options;
    this.#timer.apply(autoplay || 0);
    if (autoplay && !host.isOff) host.use('visitor', 0, () => this.#watchVisitor());
  }

  /** A page is being turned, or a drag has begun or ended. */
  countAnew(): void {
    this.#timer.restart();
  }

  #turn(): void {
    this.#goal = nextPlace({ ...this.#pages, goesRound: true }, 1);
    if (this.#goal !== undefined) this.#pages.goTo(this.#goal);
  }

  #onScroll(): void {
    // The last scroll event of a turn comes after its motion has ended.
    const isAtGoal = Math.abs(this.#pages.position() - (this.#goal ?? Infinity)) <= 1;
    if (this.#motion.isMoving || isAtGoal) return;
    this.#goal = undefined;
    this.countAnew();
  }

  #watchVisitor(): Stop {
    const { element } = this.#host;
    // The browser cancels a finger's pointer as soon as it scrolls.
    const onTouch = ({ touches }: TouchEvent): void => {
      this.#isTouched = [...touches].some(({ target }) => native(element).contains(target as Node));
      this.countAnew();
    };
    // Not every browser reports the loss of a focus that was on a removed slide.
    const removals = new MutationObserver(this.#timer.review);
    removals.observe(element, { childList: true, subtree: true });
    return stopAll(
      listen(element, 'scroll', () => this.#onScroll()),
      listen(element, 'pointerdown keydown blur', ({ type }) => {
        this.#wasPressed = type === 'pointerdown';
        this.#timer.review();
      }),
      listen(element, 'touchstart touchend touchcancel', onTouch),
      () => {
        removals.disconnect();
        this.#isTouched = false;
      },
    );
  }
}

export const carousel = {
  create: (host: CarouselHost, pages: Pages, motion: Motion): Carousel =>
    new Carousel(host, pages, motion),
};

declare module '../../dom/feature-registry.js' {
  interface Features {
    carousel: typeof carousel;
  }
}
