import { checkFunction, checkKeyword, checkObject } from '../checks/check.js';
import { checkAmount, checkCount } from '../checks/numbers.js';
import { batch } from '../dom/batch.js';
import { native } from '../dom/native.js';
import { canOffload, trace, type PropertyMotion } from '../dom/styles/compositor.js';
import { isElement } from '../dom/tree/nodes.js';
import {
  clocks,
  isReduced,
  REDUCED_MOTION,
  watchSurroundings,
  type ReducedMotion,
} from '../dom/tree/surroundings.js';
import { clock, toClock, type Clock } from '../frame/clock.js';
import { attempt } from '../frame/loop.js';
import type { Mixable } from '../mixing/space.js';
import { Playback, type Controls, type Timeline } from '../values/playback.js';
import { locate, REPEAT_TYPES, totalDuration, type Repeats } from '../values/repeats.js';
import type { Stop } from '../values/signal.js';
import { PropertyTrack } from './property-track.js';
import { Segment, type Keyframes, type SegmentOptions, type State } from './segment.js';
import type { Stagger } from './stagger.js';

export interface TimelineOptions {
  /** Called on each frame for each subject, with the values that it has just been given. */
  onUpdate?(values: Record<string, Mixable>, subject: object): void;
  /** By default the clock of a `<motion-clock>` around the subject, else the default one. */
  clock?: Clock | string;
  /** @default 'user' */
  reducedMotion?: ReducedMotion;
}

export interface StepOptions extends Omit<SegmentOptions, 'delay'> {
  /** In ms, or a `stagger`. */
  delay?: number | Stagger;
}

/** For each subject, the animations that are moving it. */
const playing = new WeakMap<object, Set<KeyframeTimeline>>();

export function checkRepeats({
  delay = 0,
  repeat = 0,
  repeatDelay = 0,
  repeatType = 'loop',
}: Repeats): void {
  checkAmount('delay', delay);
  checkCount('repeat', repeat);
  checkAmount('repeatDelay', repeatDelay);
  checkKeyword('repeatType', repeatType, REPEAT_TYPES);
}

/** What one call of `animate` or `sequence` plays. */
export class KeyframeTimeline implements Timeline {
  /** The ms of one run. */
  length = 0;
  readonly #playback: Playback = new Playback(this);
  readonly #tracks = new Map<object, Map<string, PropertyTrack>>();
  readonly #options: TimelineOptions;
  readonly #repeats: Repeats;

  /** The subjects on which later animations have not taken everything over. */
  #subjectsLeft = 0;
  #unwatch?: Stop;

  constructor(options: TimelineOptions, repeats: Repeats = {}) {
    const { onUpdate, reducedMotion = 'user' } = options;
    if (onUpdate) checkFunction('onUpdate', onUpdate);
    checkKeyword('reducedMotion', reducedMotion, REDUCED_MOTION);
    checkRepeats(repeats);
    this.#playback.playhead.clock = toClock(options.clock);
    this.#options = options;
    this.#repeats = repeats;
  }

  get duration(): number {
    return totalDuration(this.length, this.#repeats);
  }

  /** Adds keyframes that begin at `start`, and gives how long they take. */
  add(subjects: object[], keyframes: Keyframes, options: StepOptions, start = 0): number {
    let longest = 0;
    subjects.forEach((subject, index) => {
      const delay =
        typeof options.delay === 'function' ? options.delay(index, subjects.length) : options.delay;
      const own = { ...options, delay };
      const tracks = this.#tracks.get(subject) ?? new Map<string, PropertyTrack>();
      checkRepeats(own);
      this.#tracks.set(subject, tracks);
      for (const [key, given] of Object.entries(checkObject('keyframes', keyframes))) {
        if (given === undefined) continue;
        const track = tracks.get(key) ?? new PropertyTrack(subject, key);
        const before = tracks.has(key)
          ? track.stateAt(start)
          : KeyframeTimeline.#stateOf(track, !start);
        const segment = new Segment(track.handle, key, given, own, start, before);
        track.add(segment);
        tracks.set(key, track);
        longest = Math.max(longest, segment.duration);
      }
    });
    this.length = Math.max(this.length, start + longest);
    return longest;
  }

  play(): Controls {
    this.#playback.play();
    return this.#playback;
  }

  render(time: number): void {
    const moment = this.#momentOf(time);
    const { onUpdate } = this.#options;
    this.#tracks.forEach((tracks, subject) => {
      const values: Record<string, Mixable> | undefined = onUpdate && {};
      tracks.forEach((track, key) => {
        if (track.isLost) return;
        const value = track.stateAt(moment).value!;
        track.handle.write(key, value);
        if (values) values[key] = value;
      });
      if (values) attempt(() => onUpdate!(values, subject), undefined);
    });
  }

  onPlay(): void {
    const subjects = [...this.#tracks.keys()];
    this.#subjectsLeft = subjects.length;
    const element = subjects.find(isElement) ?? native(globalThis.document)?.documentElement;
    for (const [subject, tracks] of this.#tracks) {
      for (const track of tracks.values()) track.isLost = false;
      const others = playing.get(subject) ?? new Set();
      for (const other of others) other.#yieldTo(subject, tracks);
      playing.set(subject, others.add(this));
    }
    const adapt = (): void => this.#adapt(element);
    this.#unwatch = element && watchSurroundings(element, adapt);
    // Later, so that many calls in a row read all their styles before any is written.
    batch.write(() => this.#begin());
    adapt();
  }

  onEnd(): void {
    this.#unwatch?.();
    for (const subject of this.#tracks.keys()) playing.get(subject)?.delete(this);
  }

  restore(): void {
    for (const subject of this.#tracks.keys()) {
      for (const track of this.#lanesOn(subject).reverse()) track.restore();
    }
  }

  /** Where a key is now: on its way with another animation, or at rest. */
  static #stateOf({ subject, key, handle }: PropertyTrack, keepsSpeed: boolean): State {
    for (const other of playing.get(subject) ?? []) {
      const track = other.#tracks.get(subject)!.get(key);
      if (!track || track.isLost) continue;
      const { time, speed, playhead } = other.#playback;
      const state = track.stateAt(other.#momentOf(time));
      return { ...state, rate: keepsSpeed && playhead.isPlaying ? speed * (state.rate ?? 1) : 0 };
    }
    return { value: handle.read(key) };
  }

  #lanesOn(subject: object): PropertyTrack[] {
    return [...this.#tracks.get(subject)!.values()].filter((track) => !track.isLost);
  }

  #momentOf(time: number): number {
    if (!this.#repeats.repeat && !this.#repeats.delay) return time;
    const [ms, isMirrored] = locate(time, this.length, this.#repeats);
    return isMirrored ? Math.max(this.length - ms, 0) : ms;
  }

  #yieldTo(subject: object, taken: Map<string, PropertyTrack>): void {
    const playback = this.#playback;
    const properties = [...taken.values()].map((track) => track.property);
    const tracks = this.#lanesOn(subject);
    // The compositor cannot share a property between two animations.
    if (
      playback.playhead.animations?.length &&
      tracks.some((track) => properties.includes(track.property))
    ) {
      playback.playhead.handTo();
      playback.render();
    }
    for (const track of tracks) track.isLost = taken.has(track.key);
    if (tracks.length && tracks.every((track) => track.isLost) && !--this.#subjectsLeft)
      playback.stop();
  }

  #adapt(element: Element | undefined): void {
    const playback = this.#playback;
    const { reducedMotion, clock: given } = this.#options;
    if (!given) playback.playhead.moveTo(clocks.at(element) ?? clock());
    if (!isReduced(element, reducedMotion)) return;
    if (this.duration < Infinity) return playback.complete();
    playback.time = 0;
    playback.stop();
  }

  #begin(): void {
    const { playhead, isRunning } = this.#playback;
    if (!isRunning) return;
    this.#playback.render();
    const animations: Animation[] = [];
    playhead.watched = !!this.#options.onUpdate;
    for (const subject of this.#tracks.keys()) {
      const tracks = this.#lanesOn(subject);
      const others = [...playing.get(subject)!].flatMap((other) =>
        other === this ? [] : other.#lanesOn(subject),
      );
      for (const property of new Set(tracks.map((track) => track.property))) {
        const isOn = (track: PropertyTrack): boolean => track.property === property;
        if (!property || !canOffload(property, this.duration) || others.some(isOn))
          playhead.watched = true;
        else
          animations.push(
            trace(subject as Element, property, this.#journeyOf(tracks.filter(isOn))),
          );
      }
    }
    playhead.handTo(animations);
  }

  /** What these tracks do to the CSS property that they share. */
  #journeyOf(tracks: PropertyTrack[]): PropertyMotion {
    const [{ handle, property, line }] = tracks;
    const valueAt = (time: number): string => {
      const moment = this.#momentOf(time);
      const values = tracks.map((track) => [track.key, track.stateAt(moment).value]);
      return handle.preview!(property!, Object.fromEntries(values));
    };
    // `scale` multiplies `scaleX` and `scaleY`, and a product of lines is none.
    const isLinear =
      line &&
      this.duration === this.length &&
      tracks.every(
        (track) => track.line?.delay === line.delay && (track.key !== 'scale' || tracks.length < 2),
      );
    const curves = isLinear ? tracks.flatMap((track) => track.line!.curves) : [];
    return { duration: this.duration, valueAt, curves, delay: line?.delay };
  }
}
