import { checkNumber } from '../../checks/numbers.js';
import { features } from '../../dom/feature-registry.js';
import type { Paged } from '../../dom/scroll/own-scroll.js';
import type { ScrollSource, Span } from '../../dom/scroll/source.js';
import { measureIfStale, trackScroll } from '../../dom/scroll/tracker.js';
import { stopAll, type Stop } from '../../dom/subscriptions.js';
import { childrenOf } from '../../dom/tree/nodes.js';
import { observeMutations } from '../../dom/tree/own-mutations.js';
import { clamp, progressOf } from '../../physics/math.js';
import type { Pages } from '../../runtime/commands.js';
import { defineEffect, type Behaviour, type Effect } from '../../runtime/effect.js';
import { methodsNamed } from '../../runtime/element-methods.js';
import type { Host } from '../../runtime/host.js';
import { announceCommands } from '../../runtime/hosts.js';
import { writeOutput } from '../../runtime/output.js';
import { FEATURES } from '../../runtime/scroll-features.js';
import { selectInside } from '../../runtime/select.js';
import { isAnchorOf, watchAnchors } from './anchors.js';
import { glide } from './glide.js';
import { ENTRANCE, Jump, SLACK } from './jump.js';
import { StepMarks } from './marks.js';
import { options } from './options.js';
import { landingOf, measureRoute, type Route } from './route.js';

type Name = 'page' | 'progress';

/** Steps at the end share one scroll position, so buttons get evenly spaced places instead. */
const PLACES_APART = 10;

const noSpan = (): Span => ({ from: Infinity, to: Infinity, update() {} });

function create(host: Host<typeof options, Name>): Behaviour<Paged> {
  const { element, options, channels } = host;
  const marks = new StepMarks(element, host.styles);
  let route: Route | undefined;
  let jump: Jump | undefined;
  /** While `scrollToPage` is under way. */
  let trip: { page: number; stop?: Stop } | undefined;
  let current = -1;
  let progress = 0;

  function locate(route: Route): void {
    const { source, starts, end } = route;
    const reached = starts.map((start) => start <= source.position).lastIndexOf(true);
    current = jump?.currentOn(route, reached) ?? reached;
    if (current >= 0)
      progress = clamp(progressOf(source.position, starts[current], starts[current + 1] ?? end));
  }

  function show(): void {
    if (host.isDestroyed) return;
    current = -1;
    progress = 0;
    if (route) locate(route);
    if (marks.show(route?.steps ?? [], current)) {
      writeOutput(host, '--step', current);
      announceCommands();
    }
    channels.page.set(current);
    channels.progress.set(progress);
  }

  /** Each step is tracked, as it may be sticky or change its size. The first measures for all. */
  function track(steps: Element[], scroller?: Element): Stop {
    function measure(source: ScrollSource): Span {
      route = measureRoute(element, steps, options.line, source);
      return { from: 0, to: Infinity, update: show };
    }
    return stopAll(
      ...(steps.length ? steps : [element]).map((step, index) =>
        trackScroll({ element: step, axis: 'y', scroller, measure: index ? noSpan : measure }),
      ),
    );
  }

  function onAnchor(fragment: string, isCancelled?: boolean): void {
    // A script that cancels a jump often scrolls there itself, which counts once it has arrived.
    jump = new Jump((step) => isAnchorOf(step, fragment), isCancelled ? SLACK : ENTRANCE);
    show();
  }

  function apply(): void {
    if (host.isOff) {
      route = jump = undefined;
      trip?.stop?.();
    } else {
      const steps = options.select ? selectInside(host, 'select') : childrenOf(element);
      const scroller = features.selectors?.selectAround(host, 'scroller');
      host.use('scroll', [steps, scroller, options.line], () => track(steps, scroller));
      host.use('page', 0, () =>
        stopAll(
          observeMutations(element, { childList: true }, host.apply),
          marks.watchLinks(),
          watchAnchors(element, onAnchor),
        ),
      );
    }
    show();
  }

  function goTo(page: number, onEnd?: () => void): void {
    trip?.stop?.();
    const { source, steps } = route!;
    const ownTrip: typeof trip = (trip = { page });
    const ownJump = (jump = new Jump((step) => step === steps[page]));
    const landing = landingOf(route!, page);
    ownTrip.stop = glide(source, landing, !host.isReduced, () => {
      if (trip === ownTrip) trip = undefined;
      if (jump === ownJump && current !== page) jump = undefined;
      announceCommands();
      onEnd?.();
    });
    show();
  }

  function scrollToPage(page: number): Promise<void> {
    const index = Math.round(checkNumber('page', page));
    measureIfStale();
    const count = host.isOff ? 0 : route?.steps.length;
    return new Promise((resolve) =>
      count ? goTo(clamp(index, 0, count - 1), resolve) : resolve(),
    );
  }

  const pages: Pages = {
    places: () => route?.steps.map((_, index) => index * PLACES_APART) ?? [],
    position: () => current * PLACES_APART,
    heading: () => (trip?.page ?? current) * PLACES_APART,
    goTo: (place) => goTo(place / PLACES_APART),
  };

  /** A follower that starts now must not take what is unmeasured for its first value. */
  const measured = (read: () => number) => (): number => {
    measureIfStale();
    return read();
  };
  channels.page.read = measured(() => current);
  channels.progress.read = measured(() => progress);

  return { apply, destroy: () => trip?.stop?.(), methods: { scrollToPage }, commands: { pages } };
}

export interface ScrollStepsMethods extends Paged {
  /** Scrolls to a step, counted from 0, as a link to it would. Resolves when the scrolling ends, however it does. */
  scrollToPage(page: number): Promise<void>;
}

export const scrollStepsEffect: Effect<typeof options, Name, ScrollStepsMethods> =
  /* @__PURE__ */ defineEffect({
    tag: 'scroll-steps',
    options,
    features: FEATURES,
    methods: /* @__PURE__ */ methodsNamed('scrollToPage'),
    channels: ['page', 'progress'],
    bare: 'select',
    create,
  });
