import { planSidewaysClip } from '../../dom/sideways-clip.js';
import type { Stop } from '../../dom/subscriptions.js';
import { loop } from '../../frame/loop.js';
import { Playhead } from '../../frame/playhead.js';
import { describe } from '../../physics/check.js';
import { bisect, clamp, progressOf } from '../../physics/math.js';
import type { Settings } from '../../physics/settings.js';
import { asTween, toCssEasing } from '../../physics/spring-easing.js';
import type { Tween } from '../../physics/tween.js';
import type { HostOf } from '../runtime/host.js';
import { lookOf, presetKind } from './presets.js';

export interface Timing extends Tween {
  easing: string;
}

/** A staggered group all starts within this many ms. */
const LONGEST_STAGGER = 1000;
const KEPT_TIMINGS = 100;

export const stepOf = (stagger: number, count: number): number =>
  Math.min(stagger, LONGEST_STAGGER / Math.max(count - 1, 1));

const timings = new Map<string, Timing>();

export function timingOf(settings: Settings): Timing {
  const { easing, damping, friction, duration, bounce } = settings;
  const key = JSON.stringify(settings) + easing;
  if (!timings.has(key) || typeof easing === 'function') {
    // An entrance has to end, which a spring with no damping never would.
    const tween = asTween((damping ?? friction) === 0 ? { ...settings, damping: 1 } : settings);
    const isCss =
      duration &&
      bounce === undefined &&
      typeof easing === 'string' &&
      CSS.supports('transition-timing-function', easing);
    if (timings.size > KEPT_TIMINGS) timings.clear();
    timings.set(key, { ...tween, easing: isCss ? easing : toCssEasing(tween.ease) });
  }
  return timings.get(key)!;
}

export interface Staging {
  /** The option that names the preset, and its value. */
  option: string;
  preset: string;
  distance?: number;
  timing: Timing;
}

/** One element's way in, which can also be played backwards, or be put at any moment. */
export class Entrance {
  readonly playhead = new Playhead(() => this.#tick());
  /** Hears of each frame, while `playhead.watched`. */
  onMove?: () => void;
  onEnd?: () => void;
  #delay = 0;
  #unclip?: Stop;
  readonly #timing: Timing;
  readonly #build: () => Animation[];

  /** It only reads from the DOM, so that many can be prepared before any starts. */
  constructor(host: HostOf, element: Element, { option, preset, distance, timing }: Staging) {
    const look = lookOf(element, preset, distance);
    if (!look) host.warn(`${option} is ${describe(preset)}, but must be ${presetKind.accepts}.`);
    const { layers, mayOverflow } =
      look ?? lookOf(element, option === 'preset' ? 'fade-up' : 'fade')!;
    const clip = mayOverflow ? planSidewaysClip(element) : undefined;
    const { duration, easing } = (this.#timing = timing);
    this.playhead.clock = host.clock;
    this.#build = () => {
      this.#unclip = clip?.();
      return layers.map((keyframes) =>
        element.animate(keyframes, { duration, easing, delay: this.#delay, fill: 'both' }),
      );
    };
  }

  get duration(): number {
    return this.#delay + this.#timing.duration;
  }

  get progress(): number {
    const { time } = this.playhead;
    return time > this.#delay
      ? this.#timing.ease(clamp(progressOf(time, this.#delay, this.duration)))
      : 0;
  }

  play(delay: number): void {
    this.#delay = delay;
    this.#start();
  }

  /** Plays backwards, from the end or from where it has come this far. */
  leave(delay: number, progress = 1): void {
    const { duration, ease } = this.#timing;
    const share = progress < 1 ? bisect((share) => ease(share) >= progress, 1) : 1;
    this.playhead.speed = -1;
    this.playhead.time = share * duration + (share < 1 ? 0 : delay);
    this.#start();
  }

  /** Holds it at a moment. */
  seek(ms: number): void {
    if (!this.playhead.keepers) this.playhead.keepBy(this.#build());
    this.playhead.time = ms;
  }

  /** Leaves nothing behind on the element. */
  cancel(): void {
    this.playhead.release();
    this.#unclip?.();
  }

  finish(): void {
    this.cancel();
    this.onEnd?.();
  }

  #start(): void {
    if (loop.skipAnimations || !this.duration) this.finish();
    else this.playhead.play(this.#build());
  }

  #tick(): void {
    const { time, speed } = this.playhead;
    if (loop.skipAnimations || (speed < 0 ? time <= 0 : time >= this.duration)) this.finish();
    else this.onMove?.();
  }
}
