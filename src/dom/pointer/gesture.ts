import { cancelFrame, frame } from '../../frame/loop.js';
import { VelocityTracker } from '../../physics/velocity-tracker.js';
import type { Axis } from '../layout/axes.js';
import { directionOf } from '../layout/geometry.js';
import type { Point } from '../layout/own-coordinates.js';
import { native } from '../native.js';
import { lengthOf, mayScroll } from '../scroll/overflow.js';
import { scrollOf } from '../scroll/own-scroll.js';
import { CAPTURE, listen, stopAll, type Stop } from '../subscriptions.js';
import { isElement, windowOf } from '../tree/nodes.js';
import { Grip, type Moved } from './grip.js';

export interface DragHandlers {
  axes: readonly Axis[];
  moved(): Moved;
  accepts(event: PointerEvent): boolean;
  /** The pointer is down, and may yet turn out to be a click. Tells whether it caught a motion. */
  onPress(): boolean;
  onStart(): void;
  /** Something around the element has scrolled or moved. An `onMove` follows. */
  onCarry?(): void;
  /** Gets the way from the press in the element's own px, and gives where that puts the content. */
  onMove(travel: Point): Point;
  /** Follows every press. The velocity is the content's, in px/s. */
  onEnd(velocity: Point, wasDrag: boolean): void;
}

/** The px that a press may wander and still be a click. */
const THRESHOLD = 4;
const FIELDS = 'input,textarea,select,[contenteditable]:not([contenteditable=false])';
const ACTIVE = { capture: true, passive: false };

/** Presses that have become a drag, so that nested draggables do not both move. */
const claimed = new WeakSet<Event>();

function canScroll(box: HTMLElement, axis: Axis, pull: number): boolean {
  const position = scrollOf(box, axis);
  const room = pull * directionOf(box, axis) > 0 ? position : lengthOf(box, axis) - position;
  return mayScroll(box, axis) && room >= 1;
}

function isOnScrollbar({ offsetX, offsetY }: PointerEvent, box: HTMLElement): boolean {
  const scrolls =
    native(box).scrollHeight > native(box).clientHeight ||
    native(box).scrollWidth > native(box).clientWidth;
  const isOutside =
    offsetX < 0 || offsetX > native(box).clientWidth || offsetY > native(box).clientHeight;
  return scrolls && !!native(box).clientWidth && isOutside;
}

/** Turns the events of a mouse, finger or pen into a drag. */
export function watchDrag(element: HTMLElement, handlers: DragHandlers): Stop {
  let abandon: Stop | undefined;
  let isDragging = false;
  let swallowsClick = false;

  function follow(press: PointerEvent, inside: HTMLElement[]): void {
    const trackers = { x: new VelocityTracker(), y: new VelocityTracker() };
    let content: Point;
    /** The part of the content's way that made up for its surroundings, and is no throw. */
    const carried = { x: 0, y: 0 };
    const track = (ms: number, travel: Point): void => {
      content = handlers.onMove(travel);
      trackers.x.add(ms, content.x - carried.x);
      trackers.y.add(ms, content.y - carried.y);
    };
    swallowsClick = handlers.onPress();
    const moved = handlers.moved();
    const grip = new Grip(element, moved, { x: press.clientX, y: press.clientY });

    function keepUp(): void {
      if (!grip.measure() || !isDragging) return;
      const before = content;
      handlers.onCarry?.();
      content = handlers.onMove(grip.travel);
      carried.x += content.x - before.x;
      carried.y += content.y - before.y;
      if (moved === 'unknown') grip.measure();
    }

    /** With no time of release, it was taken from the pointer and has no velocity. */
    function end(releasedAt?: number): void {
      const wasDrag = isDragging;
      const speed = (axis: Axis): number => (releasedAt ? trackers[axis].velocity(releasedAt) : 0);
      stop();
      cancelFrame(keepUp);
      if (native(element).hasPointerCapture(press.pointerId))
        native(element).releasePointerCapture(press.pointerId);
      isDragging = false;
      abandon = undefined;
      handlers.onEnd({ x: speed('x'), y: speed('y') }, wasDrag);
    }

    function move(event: PointerEvent): void {
      // Something has swallowed the release.
      if (/mouse|pen/.test(event.pointerType) && !event.buttons) return end();
      keepUp();
      grip.pointer = { x: event.clientX, y: event.clientY };
      const { travel } = grip;
      if (!isDragging) {
        const axis = Math.abs(travel.x) > Math.abs(travel.y) ? 'x' : 'y';
        const isOurs = handlers.axes.includes(axis);
        const way = Math.max(
          Math.abs(event.clientX - press.clientX),
          Math.abs(event.clientY - press.clientY),
        );
        if (way < THRESHOLD) return;
        const isFinger = event.pointerType === 'touch';
        const isScroll =
          isFinger && (!isOurs || inside.some((box) => canScroll(box, axis, travel[axis])));
        if (isScroll || claimed.has(press)) return end();
        // A mouse gets longer to show its direction, as a nested draggable may want this one.
        if (!isOurs && way * Math.abs(travel[handlers.axes[0]] / travel[axis]) < 4 * THRESHOLD)
          return;
        claimed.add(press);
        isDragging = swallowsClick = true;
        // Only now: a captured pointer's click would miss the link under it.
        if (event.isTrusted) native(element).setPointerCapture(event.pointerId);
        // No event tells of an ancestor that moves.
        frame.postRender(keepUp, true);
        handlers.onStart();
        track(press.timeStamp, { x: 0, y: 0 });
      }
      track(event.timeStamp, travel);
      if (moved === 'unknown') grip.measure();
    }

    const view = windowOf(element);
    const onPointer = (event: PointerEvent): void => {
      if (event.pointerId !== press.pointerId) return;
      if (event.type === 'pointermove') move(event);
      else end(event.type === 'pointerup' ? event.timeStamp : undefined);
    };
    const stop = stopAll(
      listen(view, 'pointermove pointerup pointercancel', onPointer, ACTIVE),
      listen(view, 'blur', () => end()),
      listen(view, 'contextmenu', () => end(), CAPTURE),
      listen(view, 'scroll', keepUp, CAPTURE),
      // The browser aims these at what is now where the press was, and the element may have moved on.
      listen(view, 'dragstart selectstart', (event) => event.preventDefault(), ACTIVE),
    );
    abandon = end;
  }

  function onPointerDown(event: PointerEvent): void {
    if (abandon) return;
    swallowsClick = false;
    const path = event.composedPath();
    const inside = path.slice(0, path.indexOf(element)).filter(isElement);
    const isTaken =
      inside.some((box) => native(box).matches(FIELDS)) ||
      isOnScrollbar(event, inside[0] ?? element);
    if (!event.button && !isTaken && handlers.accepts(event)) follow(event, inside);
  }

  function onClick(event: MouseEvent): void {
    // A click from the keyboard or from script has no `detail`.
    if (!swallowsClick || !event.detail) return;
    swallowsClick = false;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  return stopAll(
    listen(element, 'pointerdown', onPointerDown),
    listen(element, 'click', onClick, ACTIVE),
    // `touch-action` does not reach into an inner scroller, which would take the finger back.
    listen(
      element,
      'touchmove',
      (event) => isDragging && event.cancelable && event.preventDefault(),
      ACTIVE,
    ),
    () => abandon?.(),
  );
}
