import Lenis from 'lenis';
import { SCROLLED } from '../../dom/scroll-source.js';
import { adopt } from '../../dom/sheets.js';
import { listen, stopAll, type Stop } from '../../dom/subscriptions.js';
import * as ownLoop from '../../frame/loop.js';
import type { Behaviour, Effect } from '../runtime/effect.js';
import type { Host } from '../runtime/host.js';
import { options } from './options.js';

export interface SmoothScrollMethods {
  /** The Lenis instance, while scrolling is being smoothed. */
  readonly lenis: Lenis | undefined;
}

type Loop = Pick<typeof ownLoop, 'frame' | 'cancelFrame'>;

/** The page has one scroller, so only one tag can smooth it. */
let isTaken = false;

function create(host: Host<typeof options, never>): Behaviour<SmoothScrollMethods> {
  const { options } = host;
  let lenis: Lenis | undefined;

  function start(): Stop {
    // As a script of its own beside the main one, it runs on that one's loop.
    const { frame, cancelFrame } = (globalThis as { Springwire?: Loop }).Springwire ?? ownLoop;
    const { lerp, wheelMultiplier } = options;
    const smoother = (lenis = new Lenis({
      lerp,
      wheelMultiplier,
      autoRaf: false,
      // Its cached page length is a quarter of a second late, and the wheel would be lost till then.
      naiveDimensions: true,
      allowNestedScroll: true,
    }));
    const scrollTo = smoother.scrollTo.bind(smoother);
    // Its time stands still while it sleeps, so that it does not leap on waking.
    let time = 1;
    smoother.raf(time);

    function step({ delta }: ownLoop.FrameData): void {
      smoother.raf((time += delta));
      document.dispatchEvent(new Event(SCROLLED));
      const isMoving = smoother.isScrolling === 'smooth';
      if (!isMoving) cancelFrame(step);
      host.setMoving(isMoving);
    }

    /** Lenis ignores other scrolling while it moves, so keys and links would be overruled. */
    function giveWay(): void {
      if (smoother.isScrolling === 'smooth') scrollTo(smoother.actualScroll, { immediate: true });
    }

    // The wheel goes through `scrollTo` as well, so this is the one place where motion starts.
    smoother.scrollTo = (...target) => {
      scrollTo(...target);
      frame.read(step, true);
    };
    isTaken = true;
    return stopAll(
      listen(window, 'keydown pointerdown', giveWay, { capture: true }),
      adopt(document, 'html.lenis-smooth{scroll-behavior:auto!important}'),
      () => {
        cancelFrame(step);
        smoother.destroy();
        lenis = undefined;
        isTaken = false;
        host.setMoving(false);
      },
    );
  }

  function apply(): void {
    if (host.isOff || host.isReduced) return;
    if (isTaken && !lenis) return host.warn('is already on this page, so this one does nothing.');
    host.use('lenis', [options.lerp, options.wheelMultiplier], start);
  }

  return {
    apply,
    methods: {
      get lenis() {
        return lenis;
      },
    },
  };
}

export const smoothScrollEffect: Effect<typeof options, never, SmoothScrollMethods> = {
  tag: 'smooth-scroll',
  options,
  channels: [],
  create,
};
