import { checkObject } from '../../checks/check.js';
import { batch } from '../../dom/batch.js';
import type { Axis } from '../../dom/layout/axes.js';
import { layoutSize } from '../../dom/layout/geometry.js';
import type { Point } from '../../dom/layout/own-coordinates.js';
import { watchSize } from '../../dom/layout/resizes.js';
import { watchDrag } from '../../dom/pointer/gesture.js';
import { addTransform, dropClonedTransform } from '../../dom/styles/added-transforms.js';
import { setStyle } from '../../dom/styles/inline-styles.js';
import { listen, stopAll, type Stop } from '../../dom/subscriptions.js';
import { findUp, parentOf } from '../../dom/tree/nodes.js';
import { readOption } from '../../options/read-option.js';
import { decayCurve } from '../../physics/decay.js';
import { clamp, progressOf, round } from '../../physics/math.js';
import type { Pages } from '../../runtime/commands.js';
import { defineEffect, type Behaviour, type Effect } from '../../runtime/effect.js';
import { methodsNamed } from '../../runtime/element-methods.js';
import { FEATURES } from '../../runtime/features.js';
import type { Host } from '../../runtime/host.js';
import { announceCommands } from '../../runtime/hosts.js';
import { warnIfImmovable } from '../../runtime/immovable.js';
import { Movers } from '../../runtime/movers.js';
import { writeOutput } from '../../runtime/output.js';
import { useTabStop } from '../../runtime/plain-row.js';
import { selectAround, selectInside } from '../../runtime/select.js';
import { settingsOf } from '../../runtime/settings.js';
import { useCssAim } from '../../wiring/aim.js';
import { measureAxes, type DragAxis } from './axis.js';
import { length, options, toPixels, type Length } from './options.js';

export interface DragMethods {
  /** Sends it to a place within its bounds. Resolves when the motion ends, however it does. */
  moveTo(place: { x?: Length; y?: Length }): Promise<void>;
}

type Name = Axis | 'progress';

const AXES = ['x', 'y'] as const;
const TOUCH_ACTIONS = { x: 'pan-y pinch-zoom', y: 'pan-x pinch-zoom', both: 'pinch-zoom' };
const ARROWS: Record<string, [Axis, number]> = {
  ArrowLeft: ['x', -1],
  ArrowRight: ['x', 1],
  ArrowUp: ['y', -1],
  ArrowDown: ['y', 1],
};

function create(host: Host<typeof options, Name>): Behaviour<DragMethods> {
  const { element, options, channels, styles } = host;
  const movers = new Movers(host, AXES, draw);
  const { x, y } = movers.each;
  let bounds: HTMLElement | undefined;
  let handles: HTMLElement[] = [];
  let tracks: Record<Axis, DragAxis> | undefined;
  let aimed: (Length | undefined)[] | undefined;
  /** Where it was last told to be, by an option or by CSS. */
  const told: Partial<Record<Axis, Length>> = {};
  /** Its new aim came with a style sheet, or as it was hidden. */
  let jumpsNext = false;
  let grabbedAt: Point | undefined;
  /** The same without the stretch, which stays true if the bounds shift in mid-drag. */
  let pulledFrom: Point;
  let wasGoingTo: Point;

  // A clone carries the state of its original.
  styles.mark(element, 'data-dragging', false);
  dropClonedTransform(element, 'translate');

  const axes = (): readonly Axis[] => (options.axis === 'both' ? AXES : [options.axis]);

  function draw(): void {
    const main = axes()[0];
    const { min = 0, max = 0 } = tracks?.[main] ?? {};
    const progress =
      max > min && max < Infinity ? clamp(progressOf(movers.each[main].value, min, max)) : 0;
    const [left, top] = [x, y].map(({ value }) => round(value, 2));
    // At home it has no transform, which would hold fixed descendants captive.
    addTransform(
      host,
      element,
      'translate',
      options.still || !(x.value || y.value) ? undefined : [left, top],
    );
    writeOutput(host, '--drag-x', `${left}px`);
    writeOutput(host, '--drag-y', `${top}px`);
    writeOutput(host, '--drag-progress', round(progress));
    channels.x.set(x.value);
    channels.y.set(y.value);
    channels.progress.set(progress);
    if (options.snap) announceCommands();
  }

  function measure(): Record<Axis, DragAxis> {
    const elastic = host.isReduced ? 0 : options.elastic;
    const shift = options.still ? undefined : { x: x.value, y: y.value };
    return (tracks = measureAxes({ element, bounds, shift, snap: options.snap, elastic }));
  }

  function sendTo(axis: Axis, place: Length, isInstant = false): void {
    if (host.isOff || !axes().includes(axis)) return;
    const goal = tracks![axis].limit(toPixels(place, layoutSize(element, axis)));
    // In a drag the pointer has the last word.
    if (!movers.isDragging) movers[isInstant ? 'jump' : 'send'](axis, goal);
  }

  /** Reads the layout, then goes where it has been told to, or back within its bounds. */
  function settleIn(): void {
    if (host.isOff || !aimed) return;
    const jumps = jumpsNext || !tracks;
    jumpsNext = false;
    if (!options.still) warnIfImmovable(host);
    measure();
    batch.write(() => {
      AXES.forEach((axis, index) => {
        const place = options[axis] ?? aimed![index];
        const isNew = place !== told[axis] && place !== undefined;
        told[axis] = place;
        if (isNew || !grabbedAt) sendTo(axis, isNew ? place : movers.each[axis].end, jumps);
      });
      draw();
    });
  }

  function letGo(axis: Axis, velocity: number): void {
    const track = tracks![axis];
    const from = movers.each[axis].value;
    const timeConstant = Math.max(options.timeConstant, 1);
    const { power = timeConstant / 1000 } = options;
    if (host.isReduced) return movers.send(axis, track.landing(from));
    const landing = track.landing(from + power * velocity);
    if (options.snap && track.elastic) return movers.send(axis, landing, undefined, velocity);
    const coast = decayCurve({
      from,
      velocity,
      power,
      timeConstant,
      ...(options.snap && { modifyTarget: () => landing }),
    });
    movers.send(axis, undefined, () => track.contain(coast, settingsOf(host)));
  }

  function watchPointer(): Stop {
    return watchDrag(element, {
      axes: axes(),
      moved: () => (options.still ? 'unknown' : 'element'),
      accepts: (event) =>
        !options.handle || handles.some((handle) => event.composedPath().includes(handle)),
      onPress() {
        // The slow end of a motion looks like rest, and a tap then is meant as a click.
        const isCaught = Math.hypot(x.velocity[0] ?? 0, y.velocity[0] ?? 0) > 100;
        wasGoingTo = { x: x.end, y: y.end };
        movers.stop();
        grabbedAt = { x: x.value, y: y.value };
        measure();
        pulledFrom = { x: tracks!.x.unbound(x.value), y: tracks!.y.unbound(y.value) };
        return isCaught;
      },
      onStart() {
        movers.setDragging(true);
        host.emit('grab', grabbedAt);
      },
      onCarry: measure,
      onMove(travel) {
        for (const axis of axes())
          movers.jump(axis, tracks![axis].bound(pulledFrom[axis] + travel[axis]));
        return { x: x.value, y: y.value };
      },
      onEnd(velocity, wasDrag) {
        grabbedAt = undefined;
        for (const axis of host.isOff ? [] : axes()) {
          if (wasDrag || !options.snap) letGo(axis, velocity[axis]);
          else movers.send(axis, wasGoingTo[axis]);
        }
        movers.setDragging(false);
        if (wasDrag) host.emit('release', { x: x.end, y: y.end });
      },
    });
  }

  function onKey(event: KeyboardEvent): void {
    const { key, target, altKey, ctrlKey, metaKey, defaultPrevented } = event;
    const isOurs = target === element || handles.includes(target as HTMLElement);
    if (!isOurs || altKey || ctrlKey || metaKey || defaultPrevented) return;
    const [axis, direction] = ARROWS[key] ?? [];
    const end = ({ Home: 'min', End: 'max' } as const)[key];
    for (const each of axes()) {
      if (each !== axis && !end) continue;
      const track = measure()[each];
      const goal = end ? track[end] : track.next(movers.each[each].end, direction, options.step);
      // With no bounds there is no end to go to, but there is a home.
      if (goal !== Infinity) sendTo(each, goal === -Infinity ? 0 : goal);
      event.preventDefault();
    }
  }

  function apply(): void {
    movers.apply();
    for (const axis of AXES) if (host.isOff || !axes().includes(axis)) movers.jump(axis, 0);
    if (host.isOff) tracks = told.x = told.y = undefined;
    draw();
    if (host.isOff) return;

    const hasBox = (box: HTMLElement): unknown =>
      getComputedStyle(box).display !== 'contents' && box;
    const isParent = /^parent$/i.test(`${options.bounds}`);
    bounds = isParent
      ? (findUp(parentOf(element), hasBox) as HTMLElement)
      : selectAround(host, 'bounds');
    handles = selectInside(host, 'handle');
    const grips = options.handle ? handles : [element];
    host.use('grips', [grips, options.axis], () => {
      for (const grip of grips) setStyle(styles, grip, 'touch-action', TOUCH_ACTIONS[options.axis]);
      return () => grips.forEach((grip) => setStyle(styles, grip, 'touch-action'));
    });
    host.use('input', options.axis, () =>
      stopAll(watchPointer(), listen(element, 'keydown', onKey, {})),
    );
    host.use('sizes', bounds, () => {
      const onResize = (): void => batch.read(settleIn);
      return stopAll(watchSize(element, onResize), bounds && watchSize(bounds, onResize));
    });
    useTabStop(host);
    useCssAim(host, ['--drag-to-x', '--drag-to-y'], length, (places, cause) => {
      aimed = places;
      jumpsNext ||= cause !== 'state';
      batch.read(settleIn);
    });
    batch.read(settleIn);
  }

  function moveTo(place: { x?: Length; y?: Length }): Promise<void> {
    const goals = AXES.map((axis) =>
      readOption(length, axis, checkObject('The place', place)[axis]),
    );
    if (!host.isOff) measure();
    AXES.forEach((axis, index) => goals[index] !== undefined && sendTo(axis, goals[index]));
    return movers.whenAtRest();
  }

  function destroy(): void {
    aimed = undefined;
    movers.stop();
    addTransform(host, element, 'translate');
  }

  const pages: Pages = {
    places: () => tracks?.[axes()[0]].places(pages.heading()) ?? [],
    position: () => movers.each[axes()[0]].value,
    heading: () => movers.each[axes()[0]].end,
    goTo: (place) => sendTo(axes()[0], place),
  };

  return { apply, destroy, methods: { moveTo }, commands: { pages } };
}

export const dragInertiaEffect: Effect<typeof options, Name, DragMethods> =
  /* @__PURE__ */ defineEffect({
    tag: 'drag-inertia',
    options,
    features: FEATURES,
    methods: /* @__PURE__ */ methodsNamed('moveTo'),
    channels: ['x', 'y', 'progress'],
    bare: 'axis',
    create,
  });
