import type { HostOf } from '../../runtime/host.js';
import type { Path } from '../../values/path.js';
import { useConductor } from '../../wiring/conductor.js';
import type { Value } from '../../wiring/value-output.js';
import type { SpringMotion } from './motion.js';
import type { options } from './options.js';
import type { Target } from './target.js';

type Show = (value: Value, velocity?: number) => void;

/** A spring's run from `from` to its target, for a sequence to seek in. */
export class SpringClip {
  /** A sequence plays the spring, which then has no motion of its own. */
  isInSequence = false;
  readonly #host: HostOf<typeof options>;
  readonly #target: Target;
  readonly #show: Show;
  readonly #motion: SpringMotion;
  #path?: Path<Value>;

  constructor(host: HostOf<typeof options>, target: Target, motion: SpringMotion, show: Show) {
    this.#motion = motion;
    this.#host = host;
    this.#target = target;
    this.#show = show;
  }

  apply(): void {
    this.isInSequence =
      !this.#host.isOff &&
      !this.#target.isFollowed &&
      useConductor(
        this.#host,
        () => this.#measure(),
        (ms, isPlaying) => this.#seek(ms, isPlaying),
      );
  }

  #measure(): number {
    const { from, delay, initialVelocity } = this.#host.options;
    const goal = this.#target.value;
    this.#path = this.#motion.plan(from ?? goal, goal, initialVelocity);
    return delay + (this.#path?.duration ?? 0);
  }

  #seek(ms: number, isPlaying: boolean): void {
    const { from, delay } = this.#host.options;
    const path = this.#path;
    const time = ms - delay;
    const isUnderWay = !!path && !path.seek({ time }).done;
    if (time < 0) this.#show(from ?? this.#target.value);
    else if (isUnderWay) this.#show(path.value, path.velocity[0]);
    else this.#show(this.#target.value);
    this.#host.setMoving(isPlaying && isUnderWay && time >= 0);
  }
}
