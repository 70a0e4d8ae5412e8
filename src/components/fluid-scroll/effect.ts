import { checkNumber } from '../../checks/numbers.js';
import { features } from '../../dom/feature-registry.js';
import { ALONG, type Axis } from '../../dom/layout/axes.js';
import { directionOf } from '../../dom/layout/geometry.js';
import { native } from '../../dom/native.js';
import { watchDrag } from '../../dom/pointer/gesture.js';
import { lengthOf } from '../../dom/scroll/overflow.js';
import {
  screenfulsOf,
  scrollNow,
  scrollOf,
  watchTakeover,
  type Paged,
} from '../../dom/scroll/own-scroll.js';
import type { ScrollSource, Span } from '../../dom/scroll/source.js';
import { trackScroll } from '../../dom/scroll/tracker.js';
import { addTransform } from '../../dom/styles/added-transforms.js';
import { dropCloned } from '../../dom/styles/clones.js';
import { setStyle } from '../../dom/styles/inline-styles.js';
import { POSITIONED } from '../../dom/styles/sheets.js';
import { listen, stopAll, type Stop } from '../../dom/subscriptions.js';
import { childrenOf } from '../../dom/tree/nodes.js';
import { flingCurve } from '../../physics/decay.js';
import { DragTrack } from '../../physics/drag-track.js';
import { clamp, nearest, round } from '../../physics/math.js';
import { STRETCH } from '../../physics/rubber-band.js';
import type { Pages } from '../../runtime/commands.js';
import { defineEffect, type Behaviour, type Effect } from '../../runtime/effect.js';
import { methodsNamed } from '../../runtime/element-methods.js';
import type { Host } from '../../runtime/host.js';
import { announceCommands } from '../../runtime/hosts.js';
import { Movers } from '../../runtime/movers.js';
import { writeOutput } from '../../runtime/output.js';
import { settingsOf } from '../../runtime/settings.js';
import { useStyles } from '../../runtime/use-styles.js';
import type { Carousel } from './carousel.feature.js';
import { FEATURES } from './features.js';
import { options } from './options.js';
import { snapPointsOf } from './snap-points.js';

type Name = 'progress' | 'overscroll' | 'page';

/** The spacer holds the length while content is displaced: WebKit would shorten the scroller. */
const layoutFor = (axis: Axis): string =>
  POSITIONED +
  `:host{overflow:hidden;overflow-${axis}:auto;--sw-spacer:0}` +
  `:host::after{content:'';position:absolute;inset:var(--sw-spacer);visibility:hidden}`;

/** The spacer's insets, with `x` or `y` for the side on which the content ends. */
const SPACERS = { x: ['0 x 0 0', '0 0 0 x'], y: ['0 0 y 0', 'y 0 0 0'] };

function create(host: Host<typeof options, Name>): Behaviour<Paged> {
  const { element, options, channels, styles } = host;
  const movers = new Movers(host, ['scroll'], draw, giveBack);
  const { scroll } = movers.each;
  /** Set for as long as we, and not the browser, move it. */
  let track: DragTrack | undefined;
  let points: number[] = [];
  let displaced: Element[] = [];
  let direction = 1;
  let grabbedAt = 0;
  let carousel: Carousel | undefined;

  dropCloned(element, '[style*="--sw-spacer"]', ['--sw-spacer', 'scroll-snap-type']);

  function displace(overscroll: number): void {
    const shift = round(overscroll * direction, 2);
    const amount = options.axis === 'x' ? [shift, 0] : [0, shift];
    for (const child of displaced)
      addTransform(host, child, 'translate', overscroll ? amount : undefined);
    writeOutput(host, '--overscroll', `${round(overscroll, 2)}px`);
    channels.overscroll.set(overscroll);
  }

  function draw(): void {
    if (!track) return;
    const position = track.limit(scroll.value);
    displace(position - scroll.value);
    scrollNow(element, options.axis, position);
  }

  function findPoints(): void {
    // While we move it, snapping is turned off and cannot be asked about.
    if (track) return;
    const snaps = getComputedStyle(element).scrollSnapType !== 'none';
    points = snaps ? snapPointsOf(element, options.axis) : [];
  }

  function takeOver(): DragTrack {
    const { axis } = options;
    if (track) return track;
    findPoints();
    scroll.jump(scrollOf(element, axis));
    direction = directionOf(element, axis);
    displaced = childrenOf(element);
    const length = lengthOf(element, axis);
    setStyle(
      styles,
      element,
      '--sw-spacer',
      SPACERS[axis][+(direction < 0)].replace(axis, `${-length}px`),
    );
    setStyle(styles, element, 'scroll-snap-type', 'none');
    return (track = new DragTrack(
      0,
      length,
      native(element)[ALONG[axis].inner],
      host.isReduced ? 0 : STRETCH,
    ));
  }

  function giveBack(): void {
    track = undefined;
    displace(0);
    displaced = [];
    setStyle(styles, element, '--sw-spacer');
    setStyle(styles, element, 'scroll-snap-type');
  }

  function halt(): void {
    if (movers.isDragging) return;
    giveBack();
    movers.stop();
  }

  function letGo(velocity: number): void {
    const limits = takeOver();
    const coast = flingCurve({
      from: scroll.value,
      velocity: host.isReduced ? 0 : velocity,
      rate: options.rate,
    });
    if (points.length)
      movers.send('scroll', nearest(points, coast.at(Infinity).value), undefined, velocity);
    else movers.send('scroll', undefined, () => limits.contain(coast, settingsOf(host)));
    if (!movers.isMoving) giveBack();
  }

  function watchMouse(): Stop {
    const { axis } = options;
    return watchDrag(element, {
      axes: [axis],
      moved: () => 'content',
      accepts: ({ pointerType }) => pointerType === 'mouse',
      onPress() {
        const isCaught = Math.abs(scroll.velocity[0] ?? 0) > 100;
        movers.stop();
        return isCaught;
      },
      onStart() {
        takeOver();
        grabbedAt = scroll.value;
        movers.setDragging(true);
        carousel?.countAnew();
      },
      onMove(travel) {
        movers.jump('scroll', takeOver().pull(grabbedAt, -travel[axis] * direction));
        return { x: scroll.value, y: scroll.value };
      },
      onEnd(velocity) {
        if (track) letGo(velocity[axis]);
        movers.setDragging(false);
        carousel?.countAnew();
      },
    });
  }

  function measure(source: ScrollSource): Span {
    findPoints();
    const update = (): void => {
      const { position, viewport, progress } = source;
      // The last screenful is often a part of one.
      const screen =
        progress > 0.999 ? Math.ceil(position / viewport - 0.01) : Math.round(position / viewport);
      announceCommands();
      channels.progress.set(progress);
      channels.page.set(points.length ? points.indexOf(nearest(points, position)) : screen || 0);
    };
    return { from: 0, to: Infinity, update };
  }

  function apply(): void {
    const { axis } = options;
    // It stays a scroller when it is off, so that its content can still be reached.
    useStyles(host, `scroller-${axis}`, layoutFor(axis));
    movers.apply();
    if (options.rewind || options.autoplay)
      carousel ??= features.carousel?.create(host, pages, movers);
    carousel?.apply();
    if (!movers.isMoving && !movers.isDragging) giveBack();
    if (host.isOff) return [channels.progress, channels.page].forEach((channel) => channel.set(0));
    host.use('input', axis, () =>
      stopAll(
        watchMouse(),
        // Firefox and WebKit scroll by themselves while a pressed mouse is beyond the edge.
        listen(element, 'scroll', () => movers.isDragging && draw()),
        watchTakeover(element, halt),
        trackScroll({ element, axis, scroller: element, measure }),
        halt,
      ),
    );
  }

  function scrollToPage(page: number): Promise<void> {
    const index = Math.round(checkNumber('page', page));
    const limits = takeOver();
    goTo(
      points.length
        ? points[clamp(index, 0, points.length - 1)]
        : limits.limit(page * limits.range),
    );
    return movers.whenAtRest();
  }

  function goTo(goal: number): void {
    carousel?.countAnew();
    takeOver();
    if (!movers.isDragging) movers.send('scroll', goal);
    if (!movers.isMoving) halt();
  }

  const pages: Pages = {
    places: () => (points.length ? [...points] : screenfulsOf(element, options.axis)),
    position: () => scrollOf(element, options.axis),
    heading: () => (movers.isMoving ? scroll.end : pages.position()),
    goTo,
  };

  return {
    apply,
    destroy: halt,
    methods: { scrollToPage },
    get commands() {
      return carousel?.commands ?? { pages };
    },
  };
}

export interface FluidScrollMethods extends Paged {
  /** Scrolls to a snap point, else a screenful, counted from 0. Resolves when the motion ends, however it does. */
  scrollToPage(page: number): Promise<void>;
}

export const fluidScrollEffect: Effect<typeof options, Name, FluidScrollMethods> =
  /* @__PURE__ */ defineEffect({
    tag: 'fluid-scroll',
    options,
    features: FEATURES,
    needs: ['scrollGeometry'],
    methods: /* @__PURE__ */ methodsNamed('scrollToPage'),
    layout: ':host{overflow:auto}',
    channels: ['progress', 'overscroll', 'page'],
    bare: 'axis',
    create,
  });
