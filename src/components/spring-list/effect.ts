import { batch } from '../../dom/batch.js';
import { watchPlace } from '../../dom/layout/place-watch.js';
import { watchSize } from '../../dom/layout/resizes.js';
import { native, pageOf } from '../../dom/native.js';
import { watchRestyles } from '../../dom/styles/restyles.js';
import { POSITIONED } from '../../dom/styles/sheets.js';
import { listen, stopAll, type Stop } from '../../dom/subscriptions.js';
import { TEXT_STAND_IN } from '../../dom/tree/marks.js';
import { childrenOf, findUp, isContent, parentOf } from '../../dom/tree/nodes.js';
import { observeMutations } from '../../dom/tree/own-mutations.js';
import { frame } from '../../frame/loop.js';
import { toCssEasing } from '../../physics/linear-easing.js';
import type { Settings } from '../../physics/settings.js';
import { clockOf } from '../../runtime/clock-of.js';
import { curvesOf } from '../../runtime/curves.js';
import { defineEffect, type Behaviour, type Effect } from '../../runtime/effect.js';
import { FEATURES } from '../../runtime/features.js';
import type { Host } from '../../runtime/host.js';
import { settingsOf } from '../../runtime/settings.js';
import { useStyles } from '../../runtime/use-styles.js';
import { isSame } from '../../values/signal.js';
import { DrivenEntrance } from '../reveal-on-view/driven-entrance.js';
import { lookOf } from '../reveal-on-view/keyframes.feature.js';
import { timingOf } from '../reveal-on-view/spring-timing.js';
import type { Timing } from '../reveal-on-view/timing.js';
import { stepOf } from '../reveal-on-view/turns.js';
import { FocusKeeper } from './focus.js';
import { Item } from './item.js';
import { Leavers } from './leavers.js';
import { options } from './options.js';
import { cellsOf, isSamePlace, placeOf, shifted, type Place } from './place.js';
import { isStandIn } from './stand-in.js';
import { Viewpoint } from './viewpoint.js';

/** Scroll anchoring would shift the children a second time, on top of their glide. */
const LAYOUT = `${POSITIONED}:host{overflow-anchor:none}`;

/** The lists whose children have changed, and the function that takes that in. */
const changed = new WeakMap<Element, () => void>();

/** Bare text is no item, and nor is what another effect puts in its place. */
const isItem = (child: Element): boolean =>
  isContent(child) && !native(child).hasAttribute(TEXT_STAND_IN);

const exitTimings = new WeakMap<Timing, Timing>();

/** Mirrored, because a spring played backwards would spend its long tail before anything shows. */
function exitTiming(settings: Settings): Timing {
  const timing = timingOf({ ...settings, clamp: true });
  const ease = (progress: number): number => 1 - timing.ease(1 - progress);
  if (!exitTimings.has(timing))
    exitTimings.set(timing, { ...timing, ease, easing: toCssEasing(ease) });
  return exitTimings.get(timing)!;
}

function create(host: Host<typeof options, never>): Behaviour {
  const { element: list, options } = host;
  const items = new Map<HTMLElement, Item>();
  const sizeWatches = new Map<HTMLElement, Stop>();
  const leavers = new Leavers(list, onChange);
  const viewpoint = new Viewpoint(list);
  const focus = new FocusKeeper();
  let order: HTMLElement[] = [];
  let isParsing = false;
  let isWatching = false;
  let hasAppeared = false;
  let stopWatchingColumns: Stop | undefined;

  // A clone carries the stand-ins of its original, which nothing would ever end.
  for (const child of childrenOf(list)) if (isStandIn(child)) native(child).remove();

  const all = (): Item[] => [...items.values(), ...leavers.standIns];
  const report = (): void => host.setMoving(all().some((item) => item.isMoving));

  function stage(item: Item, option: 'enter' | 'leave', onEnd: () => void): DrivenEntrance {
    const timing = option === 'enter' ? timingOf(settingsOf(host)) : exitTiming(settingsOf(host));
    const look = lookOf(host, item.element, option, options[option]);
    const entrance = new DrivenEntrance(item.element, { look, timing }, host);
    entrance.onEnd = () => {
      onEnd();
      report();
    };
    return (item.entrance = entrance);
  }

  function forget(child: HTMLElement): void {
    items.get(child)!.stop();
    items.delete(child);
    sizeWatches.get(child)!();
    sizeWatches.delete(child);
  }

  /** A change that is yet to be taken in needs the places from before it. */
  function look(): void {
    if (!changed.has(list)) viewpoint.look();
  }

  function remeasure(): void {
    if (changed.has(list)) return;
    look();
    for (const item of items.values()) {
      if (native(item.element).parentNode === list) item.place = placeOf(item.element, list);
    }
  }

  const onResize = (): void => batch.read(remeasure);

  /** Takes in the children as they now are: all reads, and then all writes. */
  function update(animates: boolean): void {
    if (!isWatching) return;
    const shift = viewpoint.look();
    const children = (order = childrenOf(list).filter(isItem));
    const places = children.map((child) => placeOf(child, list));
    const columns = children.slice(0, 1).flatMap(cellsOf);
    const canBeSeen = (place: Place): boolean => viewpoint.shows(place);
    // The list itself may have moved, or have been scrolled, by the change.
    for (const item of items.values()) item.place = shifted(item.place, shift);
    const present = new Set(children);
    const entrants: [Item, DrivenEntrance][] = [];
    const glides: ReturnType<Item['prepareGlide']>[] = [];
    const unseen: Item[] = [];
    const gone = [...items.values()]
      .filter(({ element }) => !present.has(element))
      .map((item) => ({
        child: item.element,
        place: item.seenAt,
        progress: item.entrance?.progress,
      }));

    children.forEach((child, index) => {
      const place = places[index];
      let item = items.get(child);
      if (!item) {
        items.set(child, (item = new Item(child, place)));
        sizeWatches.set(child, watchSize(child, onResize));
        const entrant = item;
        if (animates && canBeSeen(place))
          entrants.push([item, stage(item, 'enter', () => (entrant.entrance = undefined))]);
      } else if (!isSamePlace(place, item.place)) {
        const wasShown = item.place.width + item.place.height > 0;
        if (animates && wasShown && (canBeSeen(place) || canBeSeen(item.seenAt)))
          glides.push(item.prepareGlide(place, report));
        else unseen.push(item);
      }
      item.place = place;
    });

    for (const item of unseen) item.endGlide();
    for (const { child } of gone) forget(child);
    leavers.shift(shift);
    // Columns can shift while no row changes its size.
    stopWatchingColumns?.();
    stopWatchingColumns = stopAll(...columns.map((cell) => watchSize(cell, onResize)));
    // A child that has moved elsewhere is already seen there.
    const leaving = gone.filter(
      ({ child, place, progress }) =>
        animates && !native(child).isConnected && progress !== 0 && canBeSeen(place),
    );
    const wait = leave(leaving);
    const delay = options.wait ? wait : 0;
    const makeCurve = curvesOf(host);
    for (const glide of glides) glide(makeCurve, clockOf(host), delay);
    const step = stepOf(options.stagger || 0, entrants.length);
    entrants.forEach(([, entrance], index) => entrance.play(delay + index * step));
    report();
  }

  /** Fades out a stand-in for each, and gives the ms until every leaver has ended. */
  function leave(leaving: { child: HTMLElement; place: Place; progress?: number }[]): number {
    const step = stepOf(options.stagger || 0, leaving.length);
    const standIns = leavers.add(leaving);
    const exits = leaving.map(({ child }, index) =>
      stage(standIns[index], 'leave', () => leavers.dismiss(child)),
    );
    exits.forEach((exit, index) => exit.leave(index * step, leaving[index].progress));
    return Math.max(0, ...leavers.standIns.map(({ entrance }) => entrance!.playhead.time));
  }

  function takeIn(): void {
    if (!changed.delete(list) || !isWatching) return;
    // A list around this one goes first, as its glide holds this one where it was seen.
    findUp(parentOf(list), (outer) => changed.get(outer))?.();
    const before = order;
    // Children that the parser is still adding are among the first.
    update(!host.isReduced && (options.appear || !isParsing));
    // A jump is a motion too, whose events authors may wait for.
    if (host.isReduced && !isParsing && !isSame(order, before)) {
      host.setMoving(true);
      report();
    }
  }

  function onChange(): void {
    leavers.review();
    focus.restore();
    changed.set(list, takeIn);
    // After the batch in which a `<spring-size>` around it takes hold of its old size.
    batch.write(() => queueMicrotask(takeIn));
  }

  function onChildren(records: MutationRecord[]): void {
    const nodes = records.flatMap((record) => [...record.addedNodes, ...record.removedNodes]);
    if (nodes.every(isStandIn)) leavers.review();
    else onChange();
  }

  function rest(): void {
    leavers.clear();
    for (const item of items.values()) item.stop();
    report();
  }

  function watch(): Stop {
    // What the visitor has already been shown does not enter again.
    const appears = options.appear && !hasAppeared && !host.isReduced && !host.adapter.isLate;
    isWatching = hasAppeared = true;
    isParsing = pageOf(list).readyState === 'loading';
    batch.write(() => update(appears));
    return stopAll(
      // The parser's last children can be reported after it has ended.
      isParsing &&
        listen(native(list).ownerDocument, 'readystatechange', () =>
          batch.write(() => {
            takeIn();
            isParsing = false;
          }),
        ),
      watchPlace(list, look),
      observeMutations(list, { childList: true }, onChildren),
      watchSize(list, onResize),
      // Another alignment or gap moves the children, and resizes nothing.
      watchRestyles(list, onResize, true),
      observeMutations(list, { attributeFilter: ['style'] }, () => frame.read(onResize)),
      focus.watch(list),
      () => {
        isWatching = false;
        rest();
        stopWatchingColumns?.();
        for (const child of items.keys()) forget(child);
      },
    );
  }

  function apply(): void {
    useStyles(host, 'list', LAYOUT);
    if (host.isOff) return;
    host.use('children', 0, watch);
    if (host.isReduced) rest();
    const clock = clockOf(host);
    for (const { entrance, glider } of all()) {
      for (const playhead of [entrance?.playhead, glider?.playhead]) playhead?.moveTo(clock);
    }
  }

  return { apply };
}

export const springListEffect: Effect<typeof options, never> = /* @__PURE__ */ defineEffect({
  tag: 'spring-list',
  options,
  features: FEATURES,
  channels: [],
  bare: 'enter',
  create,
});
