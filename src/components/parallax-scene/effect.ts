import { checkNumber } from '../../checks/numbers.js';
import { ALONG } from '../../dom/layout/axes.js';
import { native } from '../../dom/native.js';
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
import { setStyle } from '../../dom/styles/inline-styles.js';
import { POSITIONED } from '../../dom/styles/sheets.js';
import { clamp } from '../../physics/math.js';
import type { Pages } from '../../runtime/commands.js';
import { defineEffect, type Behaviour, type Effect } from '../../runtime/effect.js';
import { methodsNamed } from '../../runtime/element-methods.js';
import type { Host } from '../../runtime/host.js';
import { announceCommands } from '../../runtime/hosts.js';
import { Movers } from '../../runtime/movers.js';
import { FEATURES } from '../../runtime/scroll-features.js';
import { useStyles } from '../../runtime/use-styles.js';
import { options } from './options.js';
import { usePlace } from './placement.js';
import { scenes, type Scene } from './scene.js';

type Name = 'progress' | 'page';

const LAYOUT =
  POSITIONED +
  ':host{height:100dvh;container-type:size;overflow:hidden}' +
  ":host::after{content:'';position:absolute;inset:0;visibility:hidden}";
/** Right to left, WebKit pins a sticky box only within a parent that is as wide as its travel. */
const TRACK = ':host(:dir(rtl)) slot{display:block;width:calc(var(--sw-pages)*100%);height:100%}';

function create(host: Host<typeof options, Name>): Behaviour<Paged> {
  const { element, options, channels } = host;
  const movers: Movers<'scroll'> = new Movers(host, ['scroll'], () =>
    scrollNow(element, options.axis, movers.each.scroll.value),
  );

  function measure(source: ScrollSource): Span {
    const update = (): void => {
      announceCommands();
      channels.progress.set(source.progress);
      channels.page.set(source.position / source.viewport || 0);
    };
    return { from: 0, to: Infinity, update };
  }

  function apply(): void {
    const { axis, pages, locked } = options;
    movers.apply();
    if (host.isOff) {
      if (host.adapter.shadow) useStyles(host, 'off', ':host{height:auto;overflow:visible}');
      channels.progress.set(0);
      return channels.page.set(0);
    }
    const spacer = `:host::after{${ALONG[axis].size}:calc(var(--sw-pages)*100%)}`;
    const overflow = locked ? 'hidden' : 'auto';
    useStyles(
      host,
      `scene-${axis}-${overflow}`,
      `${LAYOUT}${spacer}:host{overflow-${axis}:${overflow}}`,
    );
    if (axis === 'x' && host.adapter.shadow) useStyles(host, 'track', TRACK);
    host.use('scene', [axis, pages], () => {
      setStyle(host.styles, element, '--sw-pages', pages);
      const scene: Scene = {
        element,
        axis,
        pages,
        place: (layer) => usePlace(scene, layer),
      };
      return scenes.provide(element, scene);
    });
    host.use('scroll', axis, () => trackScroll({ element, axis, scroller: element, measure }));
    if (!locked) host.use('takeover', 0, () => watchTakeover(element, () => movers.stop()));
  }

  function scrollToPage(page: number): Promise<void> {
    goTo(checkNumber('page', page) * native(element)[ALONG[options.axis].inner]);
    return movers.whenAtRest();
  }

  function goTo(goal: number): void {
    const { axis } = options;
    if (!movers.isMoving) movers.jump('scroll', scrollOf(element, axis));
    movers.send('scroll', clamp(goal, 0, lengthOf(element, axis)));
  }

  const pages: Pages = {
    places: () => screenfulsOf(element, options.axis),
    position: () => scrollOf(element, options.axis),
    heading: () => (movers.isMoving ? movers.each.scroll.end : pages.position()),
    goTo,
  };

  return { apply, destroy: () => movers.stop(), methods: { scrollToPage }, commands: { pages } };
}

export const parallaxSceneEffect: Effect<typeof options, Name, Paged> =
  /* @__PURE__ */ defineEffect({
    tag: 'parallax-scene',
    options,
    features: FEATURES,
    needs: ['scrollGeometry'],
    methods: /* @__PURE__ */ methodsNamed('scrollToPage'),
    layout: ':host{height:100dvh;overflow:auto}',
    channels: ['progress', 'page'],
    bare: 'pages',
    create,
  });
