import { checkArray, refuse } from '../checks/check.js';
import { warnUnlike } from '../mixing/coordinates.js';
import { checkMixable, Space, type Mixable } from '../mixing/space.js';
import type { Curve } from '../physics/curve.js';
import { evenly } from '../physics/math.js';
import { expand, isTween, namesSpring, type Settings } from '../physics/settings.js';
import { asTween } from '../physics/spring-easing.js';
import { curveTo } from '../physics/timing.js';
import { keyframeCurve, type Tween } from '../physics/tween.js';
import { Path } from '../values/path.js';
import { locate, totalDuration, type Repeats } from '../values/repeats.js';
import type { Handle } from './handle.js';

/** For each key, a value or a list of values, in which `null` is the current one. */
export type Keyframes = Record<string, Mixable | readonly (Mixable | null)[] | undefined>;

export interface SegmentOptions extends Settings, Repeats {
  /** When each keyframe is reached, as shares of the duration. */
  times?: readonly number[];
}

/** Where a key is at some moment, and how fast it is going. */
export interface State {
  value: Mixable | undefined;
  path?: Path<Mixable>;
  /** How fast time runs along that path. */
  rate?: number;
}

function tweenThrough(count: number, settings: Settings): Tween {
  if (!namesSpring(settings)) return asTween({ duration: 300, ...settings });
  const tween = asTween(settings);
  return isTween(expand(settings)) ? tween : { ...tween, duration: tween.duration * (count - 1) };
}

function checkTimes(times: readonly number[], count: number): number[] {
  const fits = (time: number, index: number): boolean =>
    time >= (times[index - 1] ?? 0) && time <= 1;
  if (checkArray('times', times).length === count && times.every(fits)) return [...times];
  return refuse('times', times, `${count} rising numbers from 0 to 1, one for each keyframe`);
}

function listKeyframes(
  handle: Handle,
  key: string,
  given: Keyframes[string],
  current: State['value'],
): Mixable[] {
  // For a key that holds a vector, an array of numbers is one value.
  const isList =
    Array.isArray(given) &&
    (!Array.isArray(current) || given.some((entry) => typeof entry === 'object'));
  const listed = (isList ? [...given] : [given]) as (Mixable | null)[];
  if (!listed.length) refuse(key, given, 'one or more keyframes');
  if (listed.length < 2) listed.unshift(null);
  let last = current ?? 0;
  return listed.map((value) => {
    last = checkMixable(key, value ?? last);
    return (last = handle.withUnit?.(key, last) ?? last);
  });
}

/** One key's way through its keyframes, with its delay and repeats. */
export class Segment {
  readonly duration: number;
  /** For one run straight from a value to another: its curves, and when they begin. */
  readonly line?: { curves: Curve[]; delay: number };
  readonly #keyframes: Mixable[];
  readonly #repeats: Repeats;
  readonly #run: number;
  /** The way there and, for `mirror`, the way back. None if the keyframes cannot mix. */
  readonly #paths: Path<Mixable>[] = [];

  constructor(
    handle: Handle,
    key: string,
    given: Keyframes[string],
    options: SegmentOptions,
    readonly start: number,
    before: State,
  ) {
    const keyframes = (this.#keyframes = listKeyframes(handle, key, given, before.value));
    const count = keyframes.length;
    const carried = keyframes[0] === before.value && !options.delay ? before.path : undefined;
    let space = carried?.space ?? new Space(keyframes[0]);
    const encode = (values: Mixable[]) => values.map((value) => space.encode(value));
    let points = encode(keyframes);
    if (carried) points[0] = [...carried.position];
    if (points.includes(undefined) && handle.resolve) {
      const resolve = (value: Mixable, partner: Mixable): Mixable =>
        handle.resolve!(key, value, partner);
      const partner = keyframes.find((value) => value !== 'none')!;
      const other = keyframes.includes('none') ? 'none' : partner;
      const resolved = keyframes.map((value) =>
        resolve(value, value === 'none' ? resolve(partner, other) : other),
      );
      space = new Space(resolved[0]);
      points = encode(resolved);
    }

    const isDirect = count === 2 && !options.times;
    const times = options.times ? checkTimes(options.times, count) : evenly(count);
    const makeCurve = curveTo(options);
    const tween = isDirect ? undefined : tweenThrough(count, options);
    const pathThrough = (stops: (number[] | undefined)[], speeds: number[] = []): Path<Mixable> => {
      const size = Math.max(...stops.map((stop) => stop!.length));
      const curves = Array.from({ length: size }, (_, index): Curve => {
        const values = stops.map((stop) => stop![index] ?? 0);
        return tween
          ? keyframeCurve(values, times, tween)
          : makeCurve(values[0], values[1], speeds[index] ?? 0);
      });
      return new Path(space, curves);
    };

    if (points.includes(undefined)) warnUnlike(keyframes[0], keyframes[points.indexOf(undefined)]);
    else {
      const keepsSpeed = carried?.space === space && !options.repeat;
      this.#paths.push(
        pathThrough(
          points,
          keepsSpeed ? carried.velocity.map((speed) => speed * (before.rate ?? 1)) : [],
        ),
      );
      if (options.repeatType === 'mirror') this.#paths.push(pathThrough(points.reverse()));
    }
    if (isDirect && !options.repeat && this.#paths[0]) {
      this.line = { curves: this.#paths[0].curves, delay: start + (options.delay ?? 0) };
    }
    this.#repeats = options;
    this.#run = this.#paths[0]?.duration ?? (tween ?? makeCurve(0, 1, 0)).duration;
    this.duration = totalDuration(this.#run, options);
  }

  stateAt(time: number): State {
    const keyframes = this.#keyframes;
    const [ms, isMirrored] = locate(time - this.start, this.#run, this.#repeats);
    const share = ms && Math.min(ms / this.#run, 1);
    const path = this.#paths[Number(isMirrored)];
    // At its ends it gives the keyframe as it was written, which may be `auto`.
    if (!path || !ms || ms >= this.#run) {
      const place = ms >= this.#run && ms ? 1 : share;
      return {
        value: keyframes[Math.round((isMirrored ? 1 - place : place) * (keyframes.length - 1))],
      };
    }
    const { repeatType } = this.#repeats;
    const isBackwards =
      repeatType === 'reverse' &&
      locate(time - this.start + 0.01, this.#run, this.#repeats)[0] < ms;
    return { value: path.seek({ time: ms }).value, path, rate: isBackwards ? -1 : 1 };
  }
}
