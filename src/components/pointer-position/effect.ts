import { ownCoordinates, type OwnCoordinates } from '../../dom/layout/own-coordinates.js';
import { native } from '../../dom/native.js';
import { CAPTURE, listen, shared, stopAll, type Stop } from '../../dom/subscriptions.js';
import { windowOf } from '../../dom/tree/nodes.js';
import { progressOf, round } from '../../physics/math.js';
import { defineEffect, type Behaviour, type Effect } from '../../runtime/effect.js';
import { FEATURES } from '../../runtime/features.js';
import type { Host } from '../../runtime/host.js';
import { Movers } from '../../runtime/movers.js';
import { writeOutput } from '../../runtime/output.js';
import { options } from './options.js';

const CHANNELS = ['x', 'y', 'hover', 'press', 'left', 'top'] as const;
type Name = (typeof CHANNELS)[number];

/** How long a measured box is trusted, in ms: layout may shift with no event. */
const FRESH_FOR = 500;
const PAGE_EVENTS = 'pointermove pointerdown pointerup pointercancel pointerout scroll';

const watchPage = /* @__PURE__ */ shared<Document, PointerEvent>((page, emit) =>
  listen(page, PAGE_EVENTS, emit, CAPTURE),
);

/** A finger has no place once lifted, and a mouse none once it has left the window. */
function isGone({ type, pointerType, relatedTarget }: PointerEvent): boolean {
  if (type === 'pointerout') return !relatedTarget;
  return type === 'pointercancel' || (type === 'pointerup' && pointerType === 'touch');
}

function create(host: Host<typeof options, Name>): Behaviour {
  const { element, options, channels } = host;
  const movers = new Movers(host, CHANNELS, draw);
  let pointer: PointerEvent | undefined;
  let box: OwnCoordinates | undefined;
  let measuredAt = 0;
  let secondLook: ReturnType<typeof setTimeout> | undefined;
  const input = { isFocused: false, isPressed: false, isKeyDown: false };
  /** Where the pointer is, as far as `left` and `top` know. */
  let presence: 'unseen' | 'inside' | 'outside' = 'unseen';
  let stopFollowing: Stop | undefined;

  const isWide = (): boolean => options.area === 'viewport' || options.margin > 0;

  function draw(name: Name): void {
    const { value } = movers.each[name];
    if (name !== 'left' && name !== 'top') writeOutput(host, `--pointer-${name}`, round(value));
    else
      writeOutput(
        host,
        `--pointer-${name}`,
        presence === 'unseen' ? undefined : `${round(value, 2)}px`,
      );
    channels[name].set(value);
  }

  function measure(): OwnCoordinates | undefined {
    const { innerWidth, innerHeight } = windowOf(element);
    if (options.area === 'viewport')
      return { toOwn: new DOMMatrix(), width: innerWidth, height: innerHeight };
    if (!box || performance.now() - measuredAt > FRESH_FOR) {
      box = ownCoordinates(element, true);
      measuredAt = performance.now();
    }
    return box;
  }

  /** From −1 to 1 on each axis and then in px, or nothing when the pointer is outside. */
  function locate(): number[] | undefined {
    const area = pointer && measure();
    if (!area) return;
    const { toOwn, width, height } = area;
    const { x, y } = toOwn.transformPoint({ x: pointer!.clientX, y: pointer!.clientY });
    const { margin } = options;
    const place = [
      2 * progressOf(x, -margin, width + margin) - 1,
      2 * progressOf(y, -margin, height + margin) - 1,
    ];
    return width && place.every((share) => Math.abs(share) <= 1) ? [...place, x, y] : undefined;
  }

  function aimPixels(place: number[] | undefined): void {
    const isEntry = presence !== 'inside';
    if (!place) return void (isEntry || (presence = 'outside'));
    presence = 'inside';
    (['left', 'top'] as const).forEach((name, index) => {
      movers[isEntry ? 'jump' : 'send'](name, place[2 + index]);
      draw(name);
    });
  }

  function aim(): void {
    const place = locate();
    const [x, y] = (!host.isReduced && place) || [0, 0];
    if (!place) input.isPressed = false;
    if (options.pixels) aimPixels(place);
    movers.send('x', x);
    movers.send('y', y);
    movers.send('hover', Number(!!place || input.isFocused));
    movers.send('press', Number(input.isPressed || input.isKeyDown));
  }

  function onPage(event: PointerEvent): void {
    if (event.type === 'scroll') box = undefined;
    else if (!event.isPrimary || (isGone(event) && event.pointerId !== pointer?.pointerId)) return;
    else pointer = isGone(event) ? undefined : event;
    if (/down|up|cancel/.test(event.type)) input.isPressed = event.type === 'pointerdown';
    aim();
    if (!isWide() && !locate() && !native(element).matches(':hover')) unfollow();
    else if (pointer && box) secondLook ??= setTimeout(lookAgain, FRESH_FOR);
  }

  /** A pointer that has come to rest sends no event that would correct an outdated box. */
  function lookAgain(): void {
    secondLook = box = undefined;
    aim();
  }

  function unfollow(): void {
    stopFollowing?.();
    clearTimeout(secondLook);
    stopFollowing = secondLook = pointer = box = undefined;
  }

  // The page is followed from then on, since a tilted box lets go of the pointer too early.
  function onEnter(event: PointerEvent): void {
    if (stopFollowing) return;
    stopFollowing = watchPage(native(element).ownerDocument, onPage);
    onPage(event);
  }

  function onKeyboard(event: KeyboardEvent): void {
    const { type, key } = event;
    const target = event.composedPath()[0] as Element;
    input.isFocused =
      type === 'focusin' ? native(target).matches(':focus-visible') : type !== 'focusout';
    input.isKeyDown = type === 'keydown' && (key === 'Enter' || key === ' ');
    aim();
  }

  function apply(): void {
    movers.apply();
    box = undefined;
    if (host.isOff) input.isFocused = input.isKeyDown = false;
    else {
      host.use('input', isWide(), () =>
        stopAll(
          isWide()
            ? watchPage(native(element).ownerDocument, onPage)
            : listen(element, 'pointerenter pointermove', onEnter),
          listen(element, 'focusin focusout keydown keyup', onKeyboard),
          unfollow,
        ),
      );
    }
    if (host.isOff) unfollow();
    if (host.isOff || !options.pixels) {
      presence = 'unseen';
      movers.jump('left', 0);
      movers.jump('top', 0);
    }
    aim();
    CHANNELS.forEach(draw);
  }

  return { apply, destroy: () => movers.stop() };
}

export const pointerPositionEffect: Effect<typeof options, Name> = /* @__PURE__ */ defineEffect({
  tag: 'pointer-position',
  options,
  features: FEATURES,
  channels: CHANNELS,
  bare: 'area',
  create,
});
