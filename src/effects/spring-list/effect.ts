import { batch } from '../../dom/batch.js';
import { observeMutations } from '../../dom/mutations.js';
import { watchSize } from '../../dom/resizes.js';
import { stopAll, type Stop } from '../../dom/subscriptions.js';
import { childrenOf, isContent, windowOf } from '../../dom/tree.js';
import type { Settings } from '../../physics/settings.js';
import { toCssEasing } from '../../physics/spring-easing.js';
import { curveTo } from '../../physics/timing.js';
import { Entrance } from '../reveal-on-view/entrance.js';
import { stepOf, timingOf, type Timing } from '../reveal-on-view/timing.js';
import type { Behaviour, Effect } from '../runtime/effect.js';
import type { Host } from '../runtime/host.js';
import { settingsOf } from '../shared/settings.js';
import { FocusKeeper } from './focus.js';
import { Item, placeOf } from './item.js';
import { options } from './options.js';
import { createStandIn, type Place } from './stand-in.js';

/** Scroll anchoring would shift the children a second time, on top of their glide. */
const LAYOUT = ':host{position:relative;overflow-anchor:none}';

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
  /** The stand-in of each removed child that is still leaving. */
  const leavers = new Map<HTMLElement, Item>();
  const focus = new FocusKeeper();
  let isWatching = false;
  let hasAppeared = false;

  // A clone carries the stand-ins of its original, which nothing would ever end.
  for (const child of childrenOf(list)) if (child.matches('[data-leaving]')) child.remove();

  const all = (): Item[] => [...items.values(), ...leavers.values()];
  const report = (): void =>
    host.setMoving(!!leavers.size || [...items.values()].some((item) => item.isMoving));

  /** Reads where the list is, and gives the test for whether a place in it can be seen. */
  function createSightTest(): (place: Place) => boolean {
    const { innerWidth, innerHeight } = windowOf(list);
    const { left, top } = list.getBoundingClientRect();
    const x = left - list.scrollLeft;
    const y = top - list.scrollTop;
    return (place) =>
      place.width + place.height > 0 &&
      y + place.top < innerHeight &&
      y + place.top + place.height > 0 &&
      x + place.left < innerWidth &&
      x + place.left + place.width > 0;
  }

  function stage(item: Item, option: 'enter' | 'leave', onEnd: () => void): Entrance {
    const timing = option === 'enter' ? timingOf(settingsOf(host)) : exitTiming(settingsOf(host));
    const entrance = new Entrance(host, item.element, { option, preset: options[option], timing });
    entrance.onEnd = () => {
      onEnd();
      report();
    };
    return (item.entrance = entrance);
  }

  function dismiss(child: HTMLElement): void {
    leavers.get(child)?.stop();
    leavers.get(child)?.element.remove();
    leavers.delete(child);
  }

  function forget(child: HTMLElement): void {
    items.get(child)!.stop();
    items.delete(child);
    sizeWatches.get(child)!();
    sizeWatches.delete(child);
  }

  function remeasure(): void {
    for (const item of items.values()) {
      if (item.element.parentNode === list) item.place = placeOf(item.element, list);
    }
  }

  const onResize = (): void => batch(remeasure);

  /** Takes in the children as they now are: all reads, and then all writes. */
  function update(animates: boolean): void {
    if (!isWatching) return;
    const children = childrenOf(list).filter(isContent);
    const places = children.map((child) => placeOf(child, list));
    const canBeSeen = createSightTest();
    const present = new Set(children);
    const entrants: [Item, Entrance][] = [];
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
      } else if (place.left !== item.place.left || place.top !== item.place.top) {
        const wasShown = item.place.width + item.place.height > 0;
        if (animates && wasShown && (canBeSeen(place) || canBeSeen(item.seenAt)))
          glides.push(item.prepareGlide(place, report));
        else unseen.push(item);
      }
      item.place = place;
    });

    for (const item of unseen) item.endGlide();
    for (const { child } of gone) forget(child);
    for (const child of leavers.keys()) if (child.isConnected) dismiss(child);
    // A child that has moved elsewhere is already seen there.
    const leaving = gone.filter(
      ({ child, place, progress }) =>
        animates && !child.isConnected && progress !== 0 && canBeSeen(place),
    );
    const wait = leave(leaving);
    const delay = options.wait ? wait : 0;
    const makeCurve = curveTo(settingsOf(host));
    for (const glide of glides) glide(makeCurve, host.clock, delay);
    const step = stepOf(options.stagger || 0, entrants.length);
    entrants.forEach(([, entrance], index) => entrance.play(delay + index * step));
    focus.restore();
    report();
  }

  /** Fades out a stand-in for each, and gives the ms until every leaver has ended. */
  function leave(leaving: { child: HTMLElement; place: Place; progress?: number }[]): number {
    const step = stepOf(options.stagger || 0, leaving.length);
    const standIns = leaving.map(
      ({ child, place }) => new Item(createStandIn(child, place), place),
    );
    list.append(...standIns.map(({ element }) => element));
    leaving.forEach(({ child }, index) => leavers.set(child, standIns[index]));
    const exits = leaving.map(({ child }, index) =>
      stage(standIns[index], 'leave', () => dismiss(child)),
    );
    exits.forEach((exit, index) => exit.leave(index * step, leaving[index].progress));
    return Math.max(0, ...[...leavers.values()].map(({ entrance }) => entrance!.playhead.time));
  }

  function onChildren(records: MutationRecord[]): void {
    const changed = records.flatMap((record) => [...record.addedNodes, ...record.removedNodes]);
    if (changed.every((node) => (node as Element).hasAttribute?.('data-leaving'))) return;
    // Children that the parser is still adding are among the first.
    update(!host.isReduced && (options.appear || document.readyState !== 'loading'));
    if (host.isReduced) {
      host.setMoving(true);
      report();
    }
  }

  function rest(): void {
    for (const child of leavers.keys()) dismiss(child);
    for (const item of items.values()) item.stop();
    report();
  }

  function watch(): Stop {
    const appears = options.appear && !hasAppeared && !host.isReduced;
    isWatching = hasAppeared = true;
    batch(() => () => update(appears));
    return stopAll(
      observeMutations(list, { childList: true }, onChildren),
      watchSize(list, onResize),
      focus.watch(list),
      () => {
        isWatching = false;
        rest();
        for (const child of items.keys()) forget(child);
      },
    );
  }

  function apply(): void {
    host.wear('list', LAYOUT);
    if (host.isOff) return;
    host.use('children', 0, watch);
    if (host.isReduced) rest();
    for (const { entrance, glider } of all()) {
      for (const playhead of [entrance?.playhead, glider?.playhead]) playhead?.moveTo(host.clock);
    }
  }

  return { apply };
}

export const springListEffect: Effect<typeof options, never> = {
  tag: 'spring-list',
  options,
  channels: [],
  bare: 'enter',
  create,
};
