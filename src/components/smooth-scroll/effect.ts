import { writeLater } from '../../dom/batch.js';
import { adoptUntilStopped } from '../../dom/styles/sheets.js';
import Lenis from 'lenis';
import { native } from '../../dom/native.js';
import { SCROLLED } from '../../dom/scroll/source.js';
import { listen, stopAll, type Stop } from '../../dom/subscriptions.js';
import * as ownLoop from '../../frame/loop.js';
import { defineEffect, type Behaviour, type Effect } from '../../runtime/effect.js';
import { FEATURES } from '../../runtime/features.js';
import type { Host } from '../../runtime/host.js';
import { options } from './options.js';
import { createSnapper, fallsShort, GLIDE_STYLES } from './snap.js';
import { isPageLocked, lengthOf, movesPage, pageScroller } from './wheel.js';

export interface SmoothScrollMethods {
  /** The Lenis instance, while scrolling is being smoothed. */
  readonly lenis: Lenis | undefined;
}

type Loop = Pick<typeof ownLoop, 'frame' | 'cancelFrame'>;

const globals = globalThis as typeof globalThis & { Springwire: Loop; lenis: object };

/** False for an element with that id, which `window` only inherits. */
const isGlobal = (name: 'Springwire' | 'lenis'): boolean => Object.hasOwn(globals, name);

/** The page has one scroller, so only one tag can smooth it. */
let isTaken = false;
/** Each applies one of the others, which takes over when that one has gone. */
const waiting = new Set<() => void>();

function create(host: Host<typeof options, never>): Behaviour<SmoothScrollMethods> {
  const { options } = host;
  let lenis: Lenis | undefined;

  function start(): Stop {
    // As a script of its own beside the main one, it runs on that one's loop.
    const hasLoop = isGlobal('Springwire') && 'frame' in globals.Springwire;
    const { frame, cancelFrame } = hasLoop ? globals.Springwire : ownLoop;
    // Lenis writes its version on whatever has this name.
    if (!isGlobal('lenis')) globals.lenis = {};
    const { lerp, wheelMultiplier } = options;
    const smoother = (lenis = new Lenis({
      lerp,
      wheelMultiplier,
      autoRaf: false,
      // The tag has decided that already, and may have been told `never`.
      respectReducedMotion: false,
      virtualScroll({ event, deltaY }) {
        catchUp();
        if (event.type !== 'wheel') return true;
        return movesPage(event as WheelEvent, isGliding()) && !fallsShort(deltaY);
      },
    }));
    // Its own measure is a quarter of a second late, and wrong on a page with no doctype.
    Object.defineProperty(smoother, 'limit', { get: () => lengthOf(pageScroller()) });
    const scrollTo = smoother.scrollTo.bind(smoother);
    const isGliding = (): boolean => smoother.isScrolling === 'smooth';
    const snap = createSnapper();
    let isWheeled = false;
    let lastLimit = 0;
    // Its time stands still while it sleeps, so that it does not leap on waking.
    let time = 1;
    smoother.raf(time);

    function step({ delta }: ownLoop.FrameData): void {
      catchUp();
      if (isWheeled && isPageLocked()) giveWay();
      smoother.raf((time += delta));
      native(document).dispatchEvent(new Event(SCROLLED));
      if (!isGliding()) cancelFrame(step);
      host.setMoving(isGliding());
    }

    /** Ends a glide where the page is now. */
    function giveWay(): void {
      if (smoother.isStopped) return;
      smoother.stop();
      smoother.start();
    }

    /** Lenis ignores other scrolling while it glides, and would overrule it. */
    function catchUp(): void {
      const { actualScroll, animatedScroll, targetScroll, limit } = smoother;
      const shift = actualScroll - animatedScroll;
      const growth = limit - lastLimit;
      const rounding = 1 + 1 / devicePixelRatio;
      lastLimit = limit;
      if (Math.abs(shift) <= rounding) return;
      // The browser has only kept the content still, as something above it changed size.
      const goesOn = isWheeled && isGliding() && Math.abs(shift - growth) <= rounding;
      giveWay();
      if (goesOn) scrollTo(targetScroll + shift, { programmatic: false, lerp });
    }

    // The wheel goes through `scrollTo` as well, so this is the one place where motion starts.
    smoother.scrollTo = (target, settings) => {
      catchUp();
      isWheeled = settings?.programmatic === false;
      scrollTo(isWheeled ? snap(smoother.targetScroll, target as number) : target, settings);
      frame.read(step, true);
    };
    isTaken = true;
    return stopAll(
      // The smooth scroll of a key or a link would be cancelled before it showed.
      listen(window, 'keydown pointerdown', () => isGliding() && giveWay(), { capture: true }),
      adoptUntilStopped(document, GLIDE_STYLES),
      () => {
        cancelFrame(step);
        smoother.destroy();
        lenis = undefined;
        isTaken = false;
        queueMicrotask(() => [...waiting].forEach((apply) => apply()));
        host.setMoving(false);
      },
    );
  }

  function wait(): Stop {
    waiting.add(host.apply);
    // A router adds the new one in the same turn in which it removes the old.
    writeLater(() => {
      if (waiting.has(host.apply)) host.warn('is already on this page, so this one does nothing.');
    });
    return () => waiting.delete(host.apply);
  }

  function apply(): void {
    if (host.isOff || host.isReduced) return;
    if (isTaken && !lenis) host.use('waiting', 0, wait);
    else host.use('lenis', [options.lerp, options.wheelMultiplier], start);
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

export const smoothScrollEffect: Effect<typeof options, never, SmoothScrollMethods> =
  /* @__PURE__ */ defineEffect({
    tag: 'smooth-scroll',
    options,
    features: FEATURES,
    layout: ':host{display:contents}',
    channels: [],
    create,
  });
