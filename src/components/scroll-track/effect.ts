import { checkNumber } from '../../checks/numbers.js';
import { batch } from '../../dom/batch.js';
import { watchContentBox, watchSize } from '../../dom/layout/resizes.js';
import { native, pageOf } from '../../dom/native.js';
import { watchKeyboardFocus } from '../../dom/pointer/keyboard-focus.js';
import { scrollNow, scrollOf, watchTakeover, type Paged } from '../../dom/scroll/own-scroll.js';
import { sidewaysRows, rails, type Rail } from '../../dom/scroll/rails.js';
import { SCROLLED, type ScrollSource, type Span } from '../../dom/scroll/source.js';
import { measureIfStale, remeasure, trackScroll } from '../../dom/scroll/tracker.js';
import { dropClonedTransform } from '../../dom/styles/added-transforms.js';
import { dropCloned } from '../../dom/styles/clones.js';
import { ledgerOf } from '../../dom/styles/ledger.js';
import { watchRestyles } from '../../dom/styles/restyles.js';
import { listen, stopAll } from '../../dom/subscriptions.js';
import { childrenOf, nameOf } from '../../dom/tree/nodes.js';
import { observeMutations } from '../../dom/tree/own-mutations.js';
import { frame } from '../../frame/loop.js';
import { clamp, progressOf, round } from '../../physics/math.js';
import type { Pages } from '../../runtime/commands.js';
import { defineEffect, type Behaviour, type Effect } from '../../runtime/effect.js';
import { methodsNamed } from '../../runtime/element-methods.js';
import type { Host } from '../../runtime/host.js';
import { announceCommands } from '../../runtime/hosts.js';
import { Movers } from '../../runtime/movers.js';
import { writeOutput } from '../../runtime/output.js';
import { useTabStop, wrappedInPrint } from '../../runtime/plain-row.js';
import { FEATURES } from '../../runtime/scroll-features.js';
import { useStyles } from '../../runtime/use-styles.js';
import { pageAt } from '../../wiring/paging.js';
import { watchArrivals } from './arrivals.js';
import { options } from './options.js';
import { measureWay, Pin, type Way } from './pin.js';
import { blockerOf, measureRow, type Row } from './row.js';

type Name = 'progress' | 'page';

const LAYOUT = ':host{display:flex;align-items:flex-start;overflow-x:auto}::slotted(*){flex:none}';
const PINNED = 'data-sw-pinned';

function create(host: Host<typeof options, Name>): Behaviour<Paged> {
  const { element, options, channels } = host;
  const movers: Movers<'offset'> = new Movers(host, ['offset'], () =>
    scrollTo(movers.each.offset.value),
  );
  const pin = new Pin(element, () => layOutSoon());
  let row: Row | undefined;
  /** While it is pinned. Else it scrolls sideways by itself. */
  let way: Way | undefined;
  let blocker: Element | undefined;
  const rail: Rail = { position: 0, content: 0 };

  dropClone();

  /** A clone carries the inline styles of its original. */
  function dropClone(): void {
    if (!native(element).hasAttribute(PINNED)) return;
    const { height } = native(element).style;
    dropCloned(element, '*', ['height']);
    // Or the page would shrink for a moment, and be scrolled.
    pin.setHeight(height);
    for (const child of childrenOf(element)) {
      dropCloned(child, '*', [
        'position',
        'top',
        'margin-bottom',
        'scroll-margin-top',
        'scroll-margin-bottom',
      ]);
      dropClonedTransform(child, 'translate');
    }
  }

  const mayPin = (): boolean => !host.isOff && !host.isReduced && !blocker;

  /** How far the row has moved sideways. */
  const offset = (): number =>
    way && row
      ? row.overflow * clamp(progressOf(way.source.position, way.from, way.to))
      : scrollOf(element, 'x');

  function draw(): void {
    const moved = host.isOff ? 0 : offset();
    const progress = row?.overflow ? clamp(moved / row.overflow) : 0;
    if (way) pin.shift(row!, way, moved);
    if (way && moved !== rail.position) {
      rail.position = moved;
      native(element).dispatchEvent(new Event(SCROLLED));
    }
    writeOutput(host, '--track-progress', round(progress, 5));
    channels.progress.set(progress);
    channels.page.set(pageAt(row?.places ?? [], moved));
    announceCommands();
  }

  function scrollTo(place: number, behavior: ScrollBehavior = 'instant'): void {
    if (!way) return scrollNow(element, 'x', place);
    const { source, from, to } = way;
    const top = (from + ((to - from) * place) / row!.overflow) * source.layout.direction;
    native(source.scroller).scrollTo({ top, behavior });
    native(source.isPage ? native(element).ownerDocument : source.scroller).dispatchEvent(
      new Event(SCROLLED),
    );
  }

  function layOut(): void {
    if (host.isOff || host.isDestroyed) return;
    const wasSideways = !!row?.overflow;
    const measured = (row = measureRow(element, pin.addedMargins));
    rail.content = native(element).clientWidth + measured.overflow;
    batch.write(() => {
      if (host.isOff) return;
      const pins = mayPin() && measured.overflow > 0;
      host.styles.mark(element, PINNED, pins);
      if (pins) pin.grow(measured, options.length);
      else unpin();
      if (pins) rails.set(element, rail);
      ledgerOf(element)?.listeners.add(layOutSoon);
      remeasure();
      draw();
      if (wasSideways !== !!measured.overflow) host.apply();
    });
  }

  /** In the next frame, as it changes the sizes that are being observed. */
  const layOutSoon = (): void => void frame.read(layOutNow);
  const layOutNow = (): void => batch.read(layOut);

  function unpin(): void {
    way = undefined;
    if (rails.delete(element)) remeasure();
    pin.release();
    host.styles.mark(element, PINNED, false);
  }

  /** What the visitor is looking at stays on screen. */
  function unpinInPlace(): void {
    const moved = offset();
    const isUnderWay = way && moved > 0 && moved < row!.overflow;
    if (isUnderWay) scrollTo(0);
    unpin();
    if (isUnderWay && !host.isOff) scrollTo(moved);
  }

  function measure(source: ScrollSource): Span {
    const found = row?.overflow ? blockerOf(element, source.scroller) : undefined;
    const isPinned = row && pin.addedMargins.size && !found;
    way = isPinned ? measureWay(element, row!, options.length, source) : undefined;
    let isFresh = true;
    function update(): void {
      if (isFresh && way) pin.stickAt(row!, way.top);
      isFresh = false;
      if (found === blocker) return draw();
      blocker = found;
      if (found)
        host.warn(
          `cannot pin inside ${nameOf(found)}, whose overflow defeats sticky. Give that overflow: clip.`,
        );
      host.apply();
    }
    return { from: way?.from ?? 0, to: way?.to ?? 0, update };
  }

  function goTo(place: number): void {
    if (!movers.isMoving) movers.each.offset.jump(offset());
    movers.send('offset', place);
    // From outside its way, the first step is the jump to where the way begins.
    if (!movers.isMoving) scrollTo(place);
  }

  /** Tells whether it is pinned, and so could. */
  function bringIntoView(target: Element, behavior: ScrollBehavior): boolean {
    const index = row?.slides.findIndex((slide) => native(slide.element).contains(target)) ?? -1;
    if (way && index >= 0) scrollTo(row!.places[index], behavior);
    return !!way;
  }

  function onFocus(target?: Element): void {
    const index =
      row?.slides.findIndex((slide) => native(slide.element).contains(target ?? null)) ?? -1;
    if (!way || index < 0) return;
    // After the browser's own scrolling to it.
    frame.read(() => {
      const [box, frameBox] = [row!.slides[index]?.element ?? element, element].map((each) =>
        native(each).getBoundingClientRect(),
      );
      if (box.left < frameBox.left - 1 || box.right > frameBox.right + 1)
        scrollTo(row!.places[index]);
    });
  }

  function apply(): void {
    const children = childrenOf(element);
    const overflow = mayPin() ? 'clip' : 'auto';
    if (!host.adapter.shadow)
      useStyles(host, 'track', ':host(:not([hidden])){display:flex}:host>*{flex:none}');
    useStyles(
      host,
      `track-${overflow}`,
      `:host{align-items:flex-start;min-width:0;overflow-x:${overflow}}`,
    );
    useStyles(
      host,
      'track-print',
      wrappedInPrint(host.adapter.shadow ? '::slotted(*)' : ':host>*'),
    );
    movers.apply();
    if (!mayPin()) {
      unpinInPlace();
      useTabStop(host);
    }
    draw();
    if (host.isOff) return;
    host.use('input', 0, () =>
      stopAll(
        observeMutations(element, { childList: true }, host.apply),
        watchRestyles(element, layOutSoon, true),
        watchTakeover(pageOf(element).documentElement, () => movers.stop()),
        listen(element, `scroll ${SCROLLED}`, () => way ?? draw()),
        watchContentBox(element, layOutSoon),
        watchArrivals(element, (target) => bringIntoView(target, 'auto')),
        watchKeyboardFocus(element, onFocus),
      ),
    );
    host.use('sizes', children, () =>
      stopAll(...[element, ...children].map((box) => watchSize(box, layOutSoon))),
    );
    if (row?.overflow) host.use('sideways', 0, () => sidewaysRows.provide(element, true));
    if (!host.isReduced) host.use('scroll', 0, () => trackScroll({ element, axis: 'y', measure }));
    layOutNow();
  }

  function scrollToPage(page: number): Promise<void> {
    const index = Math.round(checkNumber('page', page));
    batch.flush();
    measureIfStale();
    if (row?.places.length && !host.isOff) goTo(row.places[clamp(index, 0, row.places.length - 1)]);
    return movers.whenAtRest();
  }

  const pages: Pages = {
    places: () => [...(row?.places ?? [])],
    position: offset,
    heading: () => (movers.isMoving ? movers.each.offset.end : offset()),
    goTo,
  };

  function destroy(): void {
    movers.stop();
    ledgerOf(element)?.listeners.delete(layOutSoon);
    unpin();
  }

  return { apply, destroy, methods: { scrollToPage }, commands: { pages } };
}

export interface ScrollTrackMethods extends Paged {
  /** Brings a child, counted from 0, to its start. Resolves when the motion ends, however it does. */
  scrollToPage(page: number): Promise<void>;
}

export const scrollTrackEffect: Effect<typeof options, Name, ScrollTrackMethods> =
  /* @__PURE__ */ defineEffect({
    tag: 'scroll-track',
    options,
    features: FEATURES,
    needs: ['scrollGeometry'],
    methods: /* @__PURE__ */ methodsNamed('scrollToPage'),
    layout: LAYOUT,
    channels: ['progress', 'page'],
    bare: 'length',
    create,
  });
