import { checkNumber } from '../checks/numbers.js';
import {
  createSample,
  restAt,
  SampledCurve,
  type Curve,
  type CurveMaker,
  type CurveSample,
} from './curve.js';
import { bisect, clamp } from './math.js';
import { sharedOscillator, type Oscillator } from './oscillator.js';
import { expand, oscillatorOf, type SpringSettings } from './settings.js';

export interface SpringOptions extends SpringSettings {
  from?: number;
  to?: number;
  /** In units per second. */
  velocity?: number;
}

/** The damped oscillator, solved exactly. */
export function springCurve(options: SpringOptions = {}): Curve {
  const { from = 0, to = 1, velocity = 0, ...settings } = expand(options);
  checkNumber('velocity', velocity);
  return springsOf(settings)(checkNumber('from', from), checkNumber('to', to), velocity);
}

/** Checks expanded settings once, and gives the maker of their springs. */
export function springsOf(settings: SpringSettings): CurveMaker {
  const oscillator = sharedOscillator(...oscillatorOf(settings));
  return (from, to, velocity) => new Spring(oscillator, settings, from, to, velocity);
}

/** A class and not closures, because thousands may start in one frame. */
class Spring extends SampledCurve {
  readonly #oscillator: Oscillator;
  readonly #from: number;
  readonly #to: number;
  readonly #velocity: number;
  readonly #precision: number;
  readonly #cutOff: number;

  constructor(
    oscillator: Oscillator,
    settings: SpringSettings,
    from: number,
    to: number,
    velocity: number,
  ) {
    super();
    const start = from - to;
    // Without the floor, each follower in a chain would chase a thousandth of what the last had left.
    const swing = Math.hypot(start, velocity / oscillator.frequency);
    this.#oscillator = oscillator;
    this.#from = from;
    this.#to = to;
    this.#velocity = velocity;
    this.#precision = settings.precision ?? clamp(swing / 1000, 1e-9, 0.1);
    this.#cutOff = settings.clamp
      ? 1000 * oscillator.firstCrossing(start, velocity + oscillator.decay * start)
      : Infinity;
  }

  sample(point: CurveSample): void {
    const oscillator = this.#oscillator;
    const start = this.#from - this.#to;
    const velocity = this.#velocity;
    oscillator.seek(point);
    const { frequency, decay, even, odd } = oscillator;
    const offset = start * even + (velocity + decay * start) * odd;
    const speed = velocity * even - (decay * velocity + frequency * frequency * start) * odd;
    // Bounds on every later offset. Both only ever shrink, so a spring that is done stays done.
    const reach =
      oscillator.ratio < 1
        ? Math.sqrt(offset * offset + (speed * speed) / (frequency * frequency))
        : Math.max(Math.abs(offset), Math.abs(offset + speed / oscillator.fastRate));
    if (!(reach > this.#precision && point.time < this.#cutOff)) return restAt(point, this.#to);
    point.value = this.#to + offset;
    if (!point.time) point.value = this.#from;
    point.velocity = speed;
    point.done = false;
  }

  measure(): number {
    const point = createSample();
    const isDone = (ms: number): boolean => {
      point.time = ms;
      this.sample(point);
      return point.done;
    };
    if (isDone(0)) return 0;
    if (!this.#oscillator.ratio) return this.#cutOff;
    let limit = 1000;
    while (!isDone(limit)) limit *= 4;
    return bisect(isDone, limit);
  }
}
