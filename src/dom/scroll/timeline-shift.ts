import { native, pageOf } from '../native.js';

/** A shift down, in px, that changes evenly between two positions of the page and holds outside them. */
export interface Ramp {
  from: [scroll: number, shift: number];
  to: [scroll: number, shift: number];
}

/** WebKit has them too, but shows a wrong frame whenever a range is set. */
export const hasScrollTimelines = (): boolean =>
  'ScrollTimeline' in globalThis && !navigator.vendor.startsWith('Apple');

/** A `translate` that the browser moves with its own scrolling, even while script is blocked. */
export class TimelineShift {
  readonly #element: Element;
  #animation?: Animation;
  #shown?: string;

  constructor(element: Element) {
    this.#element = element;
  }

  /** With no ramp it has no effect, but keeps its place below the animations that came after it. */
  show(ramp?: Ramp): void {
    if (!ramp) return void (this.#animation && this.#aimAt(null));
    const { from, to } = ramp;
    const animation = (this.#animation ??= this.#create());
    this.#aimAt(this.#element);
    if (this.#shown === `${[from, to]}`) return;
    this.#shown = `${[from, to]}`;
    const translate = [from, to].map(([, shift]) => `0px ${shift}px`);
    (animation.effect as KeyframeEffect).setKeyframes({ translate });
    Object.assign(animation, { rangeStart: `${from[0]}px`, rangeEnd: `${to[0]}px` });
  }

  cancel(): void {
    this.#animation?.cancel();
  }

  #create(): Animation {
    const timeline = new ScrollTimeline({ source: pageOf(this.#element).scrollingElement });
    const animation = native(this.#element).animate(null, { fill: 'both', timeline });
    // A script that skips all of a page's animations would leave this one out of step for good.
    return Object.assign(animation, { finish() {} });
  }

  #aimAt(target: Element | null): void {
    const effect = this.#animation!.effect as KeyframeEffect;
    if (effect.target !== target) effect.target = target;
  }
}
