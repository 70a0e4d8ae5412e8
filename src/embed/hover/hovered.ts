import type { Point } from '../../dom/layout/own-coordinates.js';
import { native } from '../../dom/native.js';
import type { Stop } from '../../dom/subscriptions.js';
import { clocks, isReduced } from '../../dom/tree/surroundings.js';
import { planOverflowGuard } from '../../dom/view/overflow-guard.js';
import { clock } from '../../frame/clock.js';
import { numberSpace } from '../../mixing/coordinates.js';
import { progressOf, clamp } from '../../physics/math.js';
import { springsOf } from '../../physics/spring.js';
import { whyImmovable } from '../../runtime/immovable.js';
import { warnOnce } from '../../runtime/warnings.js';
import { Mover } from '../../values/mover.js';
import { HOVER_CLASS } from '../class-names.js';
import { poseOf, strengthsOf, type HoverKind, type Strengths } from './kinds.js';

const SPRING = /* @__PURE__ */ springsOf({ stiffness: 300, damping: 22 });

/** How far it may come to stick out: this share of its width, and these px. */
const [REACH_SHARE, REACH_PX] = [0.1, 20];

/** Keeps one that is near a side of the window from giving the page a scrollbar. */
function clipIfNearSide(element: Element): Stop | undefined {
  const { left, right, width } = native(element).getBoundingClientRect();
  const isNear = Math.min(left, innerWidth - right) < width * REACH_SHARE + REACH_PX;
  return isNear ? planOverflowGuard(element, ['x'])?.clip() : undefined;
}

/** An element with hover classes, from when it sets off until it is back at rest. */
export class Hovered {
  /** Where the pointer is, while that is over it. */
  pointer?: Point;
  hasFocus = false;
  readonly #element: Element;
  readonly #strengths: Strengths;
  readonly #onEnd: () => void;
  readonly #movers: Mover<number>[];
  /** It adds to the author's transforms, and leaves nothing in the markup. */
  readonly #animation: Animation;
  readonly #unclip?: Stop;
  #box?: DOMRect;

  constructor(element: Element, kinds: HoverKind[], onEnd: () => void) {
    const reason = whyImmovable(element);
    if (reason) warnOnce(element, native(element).localName, `${HOVER_CLASS}${kinds[0]} ${reason}`);
    this.#element = element;
    this.#strengths = strengthsOf(element, kinds);
    this.#onEnd = onEnd;
    if (kinds.some((kind) => kind !== 'lift')) this.#unclip = clipIfNearSide(element);
    const events = { onMove: () => this.#draw(), onArrive: () => this.#endIfHome() };
    this.#movers = ['x', 'y', 'hover'].map(() => new Mover(0, numberSpace, events));
    this.#animation = native(element).animate(null, { composite: 'add', fill: 'both' });
    this.#animation.persist();
  }

  /** Where it would be if it had not moved. */
  get box(): DOMRect {
    if (this.#box) return this.#box;
    // WebKit keeps the last pose if it is given no keyframes.
    this.#pose([0, 0, 0]);
    this.#box = native(this.#element).getBoundingClientRect();
    this.#draw();
    return this.#box;
  }

  /** Something may have moved it, such as scrolling. */
  forgetBox(): void {
    this.#box = undefined;
  }

  restsUnder({ x, y }: Point): boolean {
    const { left, right, top, bottom } = this.box;
    return x >= left && x < right && y >= top && y < bottom;
  }

  aim(): void {
    const element = this.#element;
    const { pointer } = this;
    const { tilt, magnetic, lift, grow } = this.#strengths;
    const isStill = isReduced(element) || !native(element).isConnected;
    const share = (place: number, start: number, size: number): number =>
      clamp(2 * progressOf(place, start, start + size) - 1, -1, 1);
    const [x, y] =
      pointer && (tilt ?? magnetic)
        ? [
            share(pointer.x, this.box.x, this.box.width),
            share(pointer.y, this.box.y, this.box.height),
          ]
        : [0, 0];
    const hover = Number(!!(lift ?? grow) && (!!pointer || this.hasFocus));
    [x, y, hover].forEach((goal, index) => {
      const mover = this.#movers[index];
      mover.playhead.clock = clocks.at(element) ?? clock();
      if (isStill) mover.jump(0);
      else if (goal !== mover.end) mover.go(goal, SPRING);
    });
    this.#endIfHome();
  }

  #draw(): void {
    const values = this.#movers.map(({ value }) => value);
    // At home it has no transform, which would hold fixed descendants captive.
    this.#pose(values.some(Boolean) ? values : undefined);
  }

  #pose(values?: number[]): void {
    const pose = values && poseOf(this.#strengths, values);
    (this.#animation.effect as KeyframeEffect).setKeyframes(pose ? [pose, pose] : null);
  }

  #endIfHome(): void {
    if (this.pointer || this.hasFocus || this.#movers.some(({ path, value }) => path || value))
      return;
    this.#animation.cancel();
    this.#unclip?.();
    this.#onEnd();
  }
}
