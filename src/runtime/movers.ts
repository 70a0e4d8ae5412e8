import { lookUp } from '../checks/keyword.js';
import { numberSpace } from '../mixing/coordinates.js';
import type { CurveMaker } from '../physics/curve.js';
import type { Settings } from '../physics/settings.js';
import { springPresets } from '../physics/spring-presets.js';
import { Mover } from '../values/mover.js';
import { clockOf } from './clock-of.js';
import { curvesOf } from './curves.js';
import type { HostOf } from './host.js';

/** Numbers that move on a host's clock, and between them make it `data-moving`. */
export class Movers<Key extends string> {
  readonly each = {} as Record<Key, Mover<number>>;
  /** A drag counts as moving, even while no number does. */
  isDragging = false;
  readonly #host: HostOf;
  readonly #onRest: (() => void)[] = [];
  /** Made from the spring attributes when first needed, and again after each `apply`. */
  #spring?: { preset: unknown; makeCurve: CurveMaker };

  constructor(
    host: HostOf,
    keys: readonly Key[],
    onMove: (key: Key) => void,
    onArrive?: () => void,
  ) {
    this.#host = host;
    for (const key of keys) {
      this.each[key] = new Mover(0, numberSpace, {
        onMove: () => onMove(key),
        onArrive: () => {
          onArrive?.();
          this.report();
        },
      });
    }
  }

  get isMoving(): boolean {
    return this.#all.some((mover) => mover.path);
  }

  get #all(): Mover<number>[] {
    return Object.values(this.each);
  }

  get #springCurve(): CurveMaker {
    const { spring = '' }: Settings = this.#host.options;
    // A script may register the named spring at any time.
    const preset = lookUp(springPresets, spring);
    if (!this.#spring || this.#spring.preset !== preset)
      this.#spring = { preset, makeCurve: curvesOf(this.#host) };
    return this.#spring.makeCurve;
  }

  /** Sends a number on its way, by default by the spring attributes. Reduced motion jumps. */
  send(key: Key, goal: number | undefined, makeCurve?: CurveMaker, velocity?: number): void {
    const host = this.#host;
    const mover = this.each[key];
    if (goal === mover.end && !makeCurve && !velocity) return;
    mover.playhead.clock = clockOf(host);
    if (host.isReduced || host.isOff) mover.jump(goal ?? mover.value);
    else mover.go(goal, makeCurve ?? this.#springCurve, velocity);
    this.report();
  }

  jump(key: Key, value: number): void {
    this.each[key].jump(value);
    this.report();
  }

  /** Stops all where they are. */
  stop(): void {
    for (const mover of this.#all) mover.jump(mover.value);
    this.report();
  }

  /** Follows a change of the host's options and clock, and ends all motion if there must be none. */
  apply(): void {
    const host = this.#host;
    this.#spring = undefined;
    for (const mover of this.#all) {
      mover.playhead.moveTo(clockOf(host));
      if (host.isReduced || host.isOff) mover.jump(mover.end);
    }
    this.report();
  }

  setDragging(isDragging: boolean): void {
    this.isDragging = isDragging;
    this.#host.styles.mark(this.#host.element, 'data-dragging', isDragging);
    this.report();
  }

  whenAtRest(): Promise<void> {
    return new Promise((resolve) => (this.isMoving ? this.#onRest.push(resolve) : resolve()));
  }

  report(): void {
    if (!this.isMoving) for (const resolve of this.#onRest.splice(0)) resolve();
    this.#host.setMoving(this.isDragging || this.isMoving);
  }
}
