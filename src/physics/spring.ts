import { checkNumber } from './check.js';
import { createCurve, createProbe, restAt, type Curve, type Probe } from './curve.js';
import { bisect, clamp } from './math.js';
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
  return solveSpring(settings, checkNumber('from', from), checkNumber('to', to), velocity);
}

/** `springCurve`, for settings that are already expanded. */
export function solveSpring(
  settings: SpringSettings,
  from: number,
  to: number,
  velocity: number,
): Curve {
  const [frequency, ratio] = oscillatorOf(settings);
  const start = from - to;
  const decay = ratio * frequency;
  // Underdamped, this is the frequency seen; overdamped, half the gap between the two decay rates.
  const spread = frequency * Math.sqrt(Math.abs(1 - ratio * ratio));
  const fastRate = decay + spread;
  // Not `decay - spread`, which cancels to nothing under heavy damping.
  const slowRate = ratio < 1 ? decay : (frequency * frequency) / fastRate;
  const push = velocity + decay * start;
  const pull = decay * velocity + frequency * frequency * start;
  // Without the floor, each follower in a chain would chase a thousandth of what the last had left.
  const { precision = clamp(Math.hypot(start, velocity / frequency) / 1000, 1e-9, 0.1) } = settings;
  const cutOff = settings.clamp ? 1000 * firstCrossing(start, push, spread, ratio) : Infinity;

  function sample(probe: Probe): void {
    const seconds = probe.time / 1000;
    const envelope = Math.exp(-slowRate * seconds);
    let even = 1;
    let odd = seconds;
    if (ratio < 1) {
      even = Math.cos(spread * seconds);
      odd = Math.sin(spread * seconds) / spread;
    } else if (spread) {
      const faded = -Math.expm1(-2 * spread * seconds) / 2;
      even = 1 - faded;
      odd = faded / spread;
    }
    const offset = envelope * (start * even + push * odd);
    const speed = envelope * (velocity * even - pull * odd);
    // Bounds on every later offset. Both only ever shrink, so a spring that is done stays done.
    const reach =
      ratio < 1
        ? Math.sqrt(offset * offset + (speed * speed) / (frequency * frequency))
        : Math.max(Math.abs(offset), Math.abs(offset + speed / fastRate));
    if (reach > precision && probe.time < cutOff) {
      probe.value = seconds ? to + offset : from;
      probe.velocity = speed;
      probe.done = false;
    } else restAt(probe, to);
  }

  return createCurve(sample, () => {
    const probe = createProbe();
    const isDone = (ms: number): boolean => {
      probe.time = ms;
      sample(probe);
      return probe.done;
    };
    if (isDone(0)) return 0;
    if (!ratio) return cutOff;
    let limit = 1000;
    while (!isDone(limit)) limit *= 4;
    return bisect(isDone, limit);
  });
}

/** The seconds until the offset first reaches 0, or `Infinity`. */
function firstCrossing(start: number, push: number, spread: number, ratio: number): number {
  if (!start) return 0;
  const approach = -push / start;
  if (ratio < 1) return Math.atan2(spread, approach) / spread;
  if (approach <= spread) return Infinity;
  return spread ? Math.atanh(spread / approach) / spread : 1 / approach;
}
