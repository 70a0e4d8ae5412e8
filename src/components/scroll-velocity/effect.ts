import { batch } from '../../dom/batch.js';
import { features } from '../../dom/feature-registry.js';
import { native, pageOf } from '../../dom/native.js';
import type { ScrollSource, Span } from '../../dom/scroll/source.js';
import { measureIfStale, trackScroll } from '../../dom/scroll/tracker.js';
import { setStyle } from '../../dom/styles/inline-styles.js';
import { stopAll, type Stop } from '../../dom/subscriptions.js';
import { childrenOf, isContent } from '../../dom/tree/nodes.js';
import { observeMutations } from '../../dom/tree/own-mutations.js';
import { watchIntersection } from '../../dom/view/intersections.js';
import { cancelFrame, frame, type FrameData } from '../../frame/loop.js';
import { clamp, round } from '../../physics/math.js';
import { FRAME_AT_60_HZ, nextScrollVelocity } from '../../physics/scroll-velocity.js';
import { defineEffect, type Behaviour, type Effect } from '../../runtime/effect.js';
import type { Host } from '../../runtime/host.js';
import { sendOutputTo, writeOutput } from '../../runtime/output.js';
import { FEATURES } from '../../runtime/scroll-features.js';
import { useStyles } from '../../runtime/use-styles.js';
import { options } from './options.js';

const CHANNELS = ['velocity', 'abs', 'pow', 'raw'] as const;
const VARIABLES = ['', '-abs', '-pow', '-raw'].map((suffix) => `--scroll-velocity${suffix}`);
const AT_REST = [0, 0, 0, 0];
export type VelocityChannel = (typeof CHANNELS)[number];

/** In `time` mode, the longest gap between scrolls that counts, in ms. */
const LONGEST_GAP = 100;
/** How long after load the browser may still be putting the scroll position back, in ms. */
const RESTORE_TIME = 500;
/** Below this nothing shows in any variable, so it rests even with a threshold of 0. */
const UNSEEN = 1e-4;

function mayBeRestoring(): boolean {
  const [page] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (!page || (page.type === 'navigate' && !location.hash)) return false;
  return !page.loadEventEnd || performance.now() < page.loadEventEnd + RESTORE_TIME;
}

function create(host: Host<typeof options, VelocityChannel>): Behaviour {
  const { element, options, channels } = host;
  /** The targets near the viewport, if there is a `target`. */
  let near: Set<Element> | undefined;
  let values = AT_REST;
  let raw = 0;
  let scrolled = 0;
  let gap = 0;
  let lastScrollAt = -Infinity;
  let source: ScrollSource | undefined;
  let position = 0;

  function writeOn(target: Element, numbers: number[]): void {
    if (!host.adapter.isSilent)
      VARIABLES.forEach((name, index) => setStyle(host.styles, target, name, numbers[index]));
  }

  function show(next: number): void {
    raw = next;
    const velocity = raw / options.maxVelocity;
    const abs = Math.abs(velocity);
    values = [round(velocity), round(abs), round(Math.min(1, 1.35 * abs ** 0.7)), round(raw, 2)];
    for (const target of near ?? host.targets) writeOn(target, values);
    CHANNELS.forEach((name, index) => channels[name].set(values[index]));
    host.setMoving(!!raw);
  }

  function step({ delta }: FrameData): void {
    if (!delta) return;
    const isTimed = options.sampleMode === 'time';
    const speed = isTimed
      ? (12 * scrolled) / Math.max(gap, 1)
      : (scrolled * FRAME_AT_60_HZ) / delta;
    const next = nextScrollVelocity(raw, speed, delta, options);
    scrolled = gap = 0;
    show(Math.abs(next) < UNSEEN ? 0 : next);
    if (!raw) cancelFrame(step);
  }

  function onScroll(): void {
    const distance = source!.position - position;
    if (!distance) return;
    const sinceLast = Math.min(performance.now() - lastScrollAt, LONGEST_GAP);
    position = source!.position;
    lastScrollAt = performance.now();
    // A restored position comes as one jump, where a visitor's scrolling comes as many.
    if (!raw && sinceLast === LONGEST_GAP && mayBeRestoring()) return;
    gap = Math.min(gap + sinceLast, LONGEST_GAP);
    scrolled += distance;
    frame.update(step, true);
  }

  function measure(measured: ScrollSource): Span {
    if (measured !== source) position = measured.position;
    source = measured;
    return { from: 0, to: Infinity, update: onScroll };
  }

  function rest(): void {
    cancelFrame(step);
    scrolled = 0;
    source = undefined;
    show(0);
  }

  function watchNearness(): Stop {
    const targets = (near = new Set<Element>());
    const watches = host.targets.map((target) =>
      watchIntersection(target, { rootMargin: '10%' }, ({ isIntersecting }) => {
        const isNear = isIntersecting || getComputedStyle(target).display === 'contents';
        if (isNear) targets.add(target);
        else targets.delete(target);
        writeOn(target, isNear ? values : AT_REST);
      }),
    );
    return stopAll(...watches.map(({ stop }) => stop), () => (near = undefined));
  }

  function apply(): void {
    const { axis, target } = options;
    const isEmpty = !childrenOf(element).some(isContent) && !native(element).textContent.trim();
    const { body } = pageOf(element);
    if (host.adapter.shadow && isEmpty) useStyles(host, 'empty', ':host{display:contents}');
    if (isEmpty || !target)
      host.use('content', 0, () => observeMutations(element, { childList: true }, host.apply));
    if (!target)
      sendOutputTo(host, [isEmpty && !host.adapter.confinement && body ? body : element]);
    for (const name of VARIABLES) writeOutput(host, name, 0);
    if (host.isOff || host.isReduced) return rest();

    if (typeof target === 'string') host.use('near', host.targets, watchNearness);
    const scroller = features.selectors?.selectAround(host, 'scroller');
    host.use('scroll', [axis, scroller], () => {
      // It must know where the page stands before the first scroll comes.
      if (native(document).readyState !== 'loading') batch.read(measureIfStale);
      return trackScroll({ element, axis, scroller, measure });
    });
    show(clamp(raw, -options.maxVelocity, options.maxVelocity));
  }

  return { apply, destroy: rest };
}

export const scrollVelocityEffect: Effect<typeof options, VelocityChannel> =
  /* @__PURE__ */ defineEffect({
    tag: 'scroll-velocity',
    options,
    features: FEATURES,
    channels: CHANNELS,
    bare: 'target',
    create,
  });
