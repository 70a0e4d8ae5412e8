import { loop } from '../../frame/loop.js';
import { Playhead } from '../../frame/playhead.js';
import { cubicBezier, type EasingFunction } from '../../physics/cubic-bezier.js';
import { bisect, clamp, progressOf } from '../../physics/math.js';
import { clockOf } from '../../runtime/clock-of.js';
import type { HostOf } from '../../runtime/host.js';
import { clipTimeInSequence } from './containment.js';
import { Entrance, type Staging } from './entrance.js';
import type { Timing } from './timing.js';

const defaultEase = /* @__PURE__ */ cubicBezier(0.22, 1, 0.36, 1);

export const easeOf = ({ ease }: Timing): EasingFunction => ease ?? defaultEase;

/** An entrance on a clock, which can also be watched, played backwards, or be put at any moment. */
export class DrivenEntrance extends Entrance {
  readonly playhead = new Playhead(() => this.#tick());
  readonly #isConfined: boolean;

  constructor(element: Element, staging: Staging, host: HostOf) {
    super(element, staging);
    this.#isConfined = !!host.adapter.confinement;
    this.playhead.clock = clockOf(host);
  }

  get time(): number {
    return this.playhead.time;
  }

  override get progress(): number {
    const { time, delay } = this;
    return time > delay ? easeOf(this.timing)(clamp(progressOf(time, delay, this.duration))) : 0;
  }

  /** Plays backwards, from the end or from where it has come this far. */
  leave(delay: number, progress = 1): void {
    const ease = easeOf(this.timing);
    const share = progress < 1 ? bisect((share) => ease(share) >= progress, 1) : 1;
    this.playhead.speed = -1;
    this.playhead.time = share * this.timing.duration + (share < 1 ? 0 : delay);
    this.start();
  }

  /** Holds it at a moment. */
  seek(ms: number): void {
    if (!this.playhead.animations) this.playhead.handTo(this.build());
    this.playhead.time = ms;
    this.containment?.keep(clipTimeInSequence(this.element, this.#isConfined));
  }

  override cancel(): void {
    this.playhead.release();
    super.cancel();
  }

  protected override rebuild(): void {
    this.playhead.handTo(this.build());
  }

  protected override start(): void {
    if (loop.skipAnimations || !this.duration) return this.finish();
    this.playhead.play(this.build());
    this.#contain();
  }

  #contain(): void {
    if (this.time >= this.delay) this.containment?.keep();
  }

  #tick(): void {
    const { time, speed } = this.playhead;
    if (loop.skipAnimations || (speed < 0 ? time <= 0 : time >= this.duration))
      return this.finish();
    this.#contain();
    this.onMove?.();
  }
}
