// The `sw-hover-*` classes. The page is listened to as a whole, so an element at rest costs nothing.
import { native } from '../../dom/native.js';
import { CAPTURE, listen, stopAll } from '../../dom/subscriptions.js';
import { canRun } from '../../dom/tree/marks.js';
import { isElement } from '../../dom/tree/nodes.js';
import { watchRootSurroundings } from '../../dom/tree/surroundings.js';
import type { Stop } from '../../values/signal.js';
import { HOVER_CLASS } from '../class-names.js';
import { rulesInHead } from '../rules/reading.js';
import { Hovered } from './hovered.js';
import { kindsOf } from './kinds.js';

/** On a document that some copy of Springwire listens to for this. */
const SERVING = /* @__PURE__ */ Symbol.for('springwire.hover');

const active = new Map<Element, Hovered>();
let usesKeyboard = true;
let stopFollowing: Stop | undefined;

/** Starts those with hover classes that an event passes through, and gives them. */
function startAlong(event: Event): Hovered[] {
  const rules = rulesInHead().filter(({ className }) => className.includes(HOVER_CLASS));
  return event
    .composedPath()
    .filter(isElement)
    .flatMap((element) => {
      const kinds = kindsOf(element, rules);
      if (!kinds.length) return [];
      if (!active.has(element))
        active.set(element, new Hovered(element, kinds, () => end(element)));
      stopFollowing ??= follow();
      return active.get(element)!;
    });
}

function end(element: Element): void {
  active.delete(element);
  if (active.size) return;
  stopFollowing?.();
  stopFollowing = undefined;
}

const aimAll = (): void => active.forEach((each) => each.aim());

function onPointer(event: PointerEvent, isArrival = event.type === 'pointerover'): void {
  if (event.pointerType === 'touch') return;
  const pointer = { x: event.clientX, y: event.clientY };
  const path = event.composedPath();
  const entered = isArrival ? startAlong(event) : [];
  for (const [element, each] of active) {
    // One that has moved from under the pointer would else come back, and flutter.
    const isUnder =
      entered.includes(each) ||
      (!!each.pointer &&
        (path.includes(element) || (isUncovered(path, element) && each.restsUnder(pointer))));
    each.pointer = isUnder ? pointer : undefined;
  }
  aimAll();
}

/** The pointer is not on a dialog or a menu that has opened over it. */
const isUncovered = (path: EventTarget[], element: Element): boolean =>
  !path.some(
    (box) =>
      isElement(box) &&
      native(box).matches(':modal,:popover-open') &&
      !native(box).contains(element),
  );

function onFocus(event: Event): void {
  const focused = event.type === 'focusin' && usesKeyboard ? startAlong(event) : [];
  for (const each of active.values()) each.hasFocus = focused.includes(each);
  aimAll();
}

function onScroll(): void {
  for (const each of active.values()) {
    each.forgetBox();
    if (each.pointer && !each.restsUnder(each.pointer)) each.pointer = undefined;
  }
  aimAll();
}

function onLeave({ relatedTarget }: PointerEvent): void {
  if (relatedTarget) return;
  for (const each of active.values()) each.pointer = undefined;
  aimAll();
}

/** Only while any is active. */
const follow = (): Stop =>
  stopAll(
    listen(document, 'pointermove', onPointer, CAPTURE),
    listen(document, 'pointerout', onLeave, CAPTURE),
    listen(document, 'focusout', onFocus, CAPTURE),
    listen(window, 'scroll resize', onScroll, CAPTURE),
    watchRootSurroundings(document, aimAll),
  );

/** Makes the hover classes work, now and later. */
export function serveHover(): void {
  if (!canRun() || SERVING in document) return;
  Object.assign(document, { [SERVING]: true });
  listen(document, 'pointerover', onPointer, CAPTURE);
  // The pointer may have come before this code did.
  listen<PointerEvent>(document, 'pointermove', (event) => onPointer(event, true), {
    ...CAPTURE,
    once: true,
  });
  listen(document, 'focusin', onFocus, CAPTURE);
  listen(
    document,
    'keydown pointerdown',
    ({ type }) => (usesKeyboard = type === 'keydown'),
    CAPTURE,
  );
}
