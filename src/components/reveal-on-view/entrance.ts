import { describe } from '../../checks/check.js';
import { override, type Axis } from '../../dom/layout/geometry.js';
import { native } from '../../dom/native.js';
import { planOverflowGuard } from '../../dom/view/overflow-guard.js';
import { loop } from '../../frame/loop.js';
import { Playhead } from '../../frame/playhead.js';
import { bisect, clamp, progressOf } from '../../physics/math.js';
import type { HostOf } from '../../runtime/host.js';
import { clipTimeInSequence, Containment } from './containment.js';
import { lookOf, presetKind, type Look } from './presets.js';
import type { Timing } from './timing.js';

export interface Staging {
  /** The option that names the preset, and its value. */
  option: string;
  preset: string;
  distance?: number;
  timing: Timing;
  /** In place of the preset's. */
  look?: Look;
}

/** A stranger can name any `@keyframes` of the page, but not leave their box by it, or show a file. */
function confine({ position: _position, zIndex: _zIndex, ...keyframe }: Keyframe): Keyframe {
  return Object.fromEntries(
    Object.entries(keyframe).filter(([, value]) => !/url\(/.test(`${value}`)),
  );
}

/** One element's way in, which can also be played backwards, or be put at any moment. */
export class Entrance {
  readonly playhead = new Playhead(() => this.#tick());
  /** Hears of each frame, while `playhead.watched`. */
  onMove?: () => void;
  onEnd?: () => void;
  #delay = 0;
  readonly #element: Element;
  readonly #isConfined?: boolean;
  readonly #layers: Keyframe[][];
  readonly #timing: Timing;
  readonly #containment?: Containment;
  #animations: { animation: Animation; layer: number }[] = [];

  /** It only reads from the DOM, so that many can be prepared before any starts. */
  constructor(host: HostOf, element: Element, staging: Staging) {
    const { option, preset, distance, timing, look = lookOf(element, preset, distance) } = staging;
    if (!look) host.warn(`${option} is ${describe(preset)}, but must be ${presetKind.accepts}.`);
    const { layers, mayOverflow } =
      look ?? lookOf(element, option === 'preset' ? 'fade-up' : 'fade')!;
    const moves = layers.flat().some((keyframe) => 'translate' in keyframe);
    const axes: Axis[] = mayOverflow ? ['x', 'y'] : moves ? ['y'] : [];
    const guard = planOverflowGuard(element, axes);
    this.#containment = guard && new Containment(guard, () => this.#holdStill());
    this.#element = element;
    this.#isConfined = !!host.adapter.confinement;
    this.#layers = this.#isConfined ? layers.map((layer) => layer.map(confine)) : layers;
    this.#timing = timing;
    this.playhead.clock = host.clock;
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
    if (!this.playhead.animations) this.playhead.handTo(this.build());
    this.playhead.time = ms;
    this.#containment?.keep(clipTimeInSequence(this.#element, this.#isConfined));
  }

  /** Makes its animations anew, and keeps its time. */
  protected rebuild(): void {
    this.#animations = [];
    this.playhead.handTo(this.build());
  }

  /** Leaves nothing behind on the element. */
  cancel(): void {
    this.playhead.release();
    this.#containment?.end();
  }

  finish(): void {
    this.cancel();
    this.onEnd?.();
  }

  #start(): void {
    if (loop.skipAnimations || !this.duration) return this.finish();
    this.playhead.play(this.build());
    this.#contain();
  }

  /** Starts the preset's animations on one element. */
  protected animate(element: Element, options: KeyframeAnimationOptions): Animation[] {
    const { duration, easing } = this.#timing;
    const animations = this.#layers.map((keyframes) =>
      native(element).animate(keyframes, { duration, easing, ...options }),
    );
    this.#animations.push(...animations.map((animation, layer) => ({ animation, layer })));
    return animations;
  }

  /** The first of them keeps the time. */
  protected build(): Animation[] {
    const element = this.#element;
    const delay = this.#delay;
    // It waits out of sight in its own place, where it needs no clip.
    const waitsInPlace = !!this.#containment && delay > 0;
    const fill = waitsInPlace ? 'forwards' : 'both';
    const animations = this.animate(element, { delay, fill });
    if (!waitsInPlace) return animations;
    const wait = native(element).animate({ opacity: [0, 0] }, delay);
    wait.onfinish = () => this.#containment!.keep();
    return [...animations, wait];
  }

  #contain(): void {
    if (this.playhead.time >= this.#delay) this.#containment?.keep();
  }

  /** Leaves only the fade. */
  #holdStill(): void {
    this.#animations.forEach(({ animation, layer }) =>
      (animation.effect as KeyframeEffect).setKeyframes(layer ? [] : [{ offset: 0, opacity: 0 }]),
    );
    // WebKit keeps the overflow of a held animation until the element is laid out again.
    const restore = override(this.#element, { paddingTop: '0.1px' });
    native(this.#element).getBoundingClientRect();
    restore();
  }

  #tick(): void {
    const { time, speed } = this.playhead;
    if (loop.skipAnimations || (speed < 0 ? time <= 0 : time >= this.duration))
      return this.finish();
    this.#contain();
    this.onMove?.();
  }
}
