import type { Axis } from '../../dom/layout/axes.js';
import { override } from '../../dom/layout/boxes.js';
import { native } from '../../dom/native.js';
import { planOverflowGuard } from '../../dom/view/overflow-guard.js';
import type { HostOf } from '../../runtime/host.js';
import { Containment } from './containment.js';
import type { Look } from './presets.js';
import type { Timing } from './timing.js';

export interface Staging {
  look: Look;
  timing: Timing;
}

export type EntranceClass = new (element: Element, staging: Staging, host: HostOf) => Entrance;

/** One element's way in, which the browser plays from start to end. */
export class Entrance {
  onEnd?: () => void;
  /** Hears of each frame, while it is driven and watched. */
  declare onMove?: () => void;
  protected delay = 0;
  protected readonly timing: Timing;
  protected readonly containment?: Containment;
  /** The first of them keeps the time. */
  #playing: Animation[] = [];
  #animations: { animation: Animation; layer: number }[] = [];
  readonly #layers: Keyframe[][];

  /** It only reads from the DOM, so that many can be prepared before any starts. */
  constructor(
    protected readonly element: Element,
    { look: { layers, mayOverflow }, timing }: Staging,
  ) {
    const moves = layers.flat().some((keyframe) => 'translate' in keyframe);
    const axes: Axis[] = mayOverflow ? ['x', 'y'] : moves ? ['y'] : [];
    const guard = planOverflowGuard(element, axes);
    this.containment = guard && new Containment(guard, () => this.#holdStill());
    this.#layers = layers;
    this.timing = timing;
  }

  get duration(): number {
    return this.delay + this.timing.duration;
  }

  get progress(): number {
    return this.#playing[0]?.effect!.getComputedTiming().progress ?? 0;
  }

  play(delay: number): void {
    this.delay = delay;
    this.start();
  }

  /** Leaves nothing behind on the element. */
  cancel(): void {
    for (const animation of this.#playing) animation.cancel();
    this.containment?.end();
  }

  finish(): void {
    this.cancel();
    this.onEnd?.();
  }

  protected start(): void {
    if (!this.duration) return this.finish();
    this.#playing = this.build();
    this.#playing[0].onfinish = () => this.finish();
    if (!this.delay) this.containment?.keep();
  }

  /** Starts the preset's animations on one element. */
  protected animate(element: Element, options: KeyframeAnimationOptions): Animation[] {
    const { duration, easing } = this.timing;
    const animations = this.#layers.map((keyframes) =>
      native(element).animate(keyframes, { duration, easing, ...options }),
    );
    this.#animations.push(...animations.map((animation, layer) => ({ animation, layer })));
    return animations;
  }

  /** The first of them keeps the time. */
  protected build(): Animation[] {
    const { element, delay } = this;
    // It waits out of sight in its own place, where it needs no clip.
    const waitsInPlace = !!this.containment && delay > 0;
    const fill = waitsInPlace ? 'forwards' : 'both';
    const animations = this.animate(element, { delay, fill });
    if (!waitsInPlace) return animations;
    const wait = native(element).animate({ opacity: [0, 0] }, delay);
    wait.onfinish = () => this.containment!.keep();
    return [...animations, wait];
  }

  /** Makes its animations anew, where something other than them keeps its time. */
  protected rebuild?(): void;

  /** Lets go of the animations that `build` has made so far. */
  protected forgetAnimations(): void {
    this.#animations = [];
  }

  /** Leaves only the fade. */
  #holdStill(): void {
    this.#animations.forEach(({ animation, layer }) =>
      (animation.effect as KeyframeEffect).setKeyframes(layer ? [] : [{ offset: 0, opacity: 0 }]),
    );
    // WebKit keeps the overflow of a held animation until the element is laid out again.
    const restore = override(this.element, { paddingTop: '0.1px' });
    native(this.element).getBoundingClientRect();
    restore();
  }
}
