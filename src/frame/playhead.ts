import { clock, playing, type Clock } from './clock.js';
import { cancelFrame, frame, frameData, loop } from './loop.js';

/** What we need of a Web Animation to let it keep the time. */
export interface WebAnimation {
  currentTime: unknown;
  playbackRate: number;
  onfinish: unknown;
  cancel(): void;
}

const ticking = new Set<Playhead>();
let isTicking = false;
let onlyClock: Clock | undefined;

// A playhead that starts during the pass joins the set's end, so it is drawn in the same frame.
function tickAll(): void {
  isTicking = true;
  ticking.forEach(tick);
  isTicking = false;
  if (!ticking.size) cancelFrame(tickAll);
}

function tick(playhead: Playhead): void {
  try {
    playhead.tick();
  } catch (error) {
    console.error(error);
    playhead.pause();
  }
}

/** Runs `action` with every other clock standing still. */
export function withOnly(only: Clock | undefined, action: () => void): void {
  onlyClock = only;
  action();
  onlyClock = undefined;
}

/**
 * A time that moves with a clock while it plays. All motion runs on one of these.
 * Given animations, it leaves the time to them, and needs frames only while it is watched.
 */
export class Playhead {
  speed = 1;
  /** Only endless motion runs backwards under a negative clock; the rest holds still. */
  endless = false;
  watched = false;
  clock = clock();
  animations?: WebAnimation[];
  /** The time as of the last tick. Read as a field, it is never boxed as a getter's result is. */
  ticked = 0;
  /** Until this time, or the next `retime`, it ticks without telling its owner. */
  quietUntil = -Infinity;
  #rate = 0;
  #tickedIn = 0;
  readonly #onTick: () => void;

  constructor(onTick: () => void) {
    this.#onTick = onTick;
  }

  get isOffloaded(): boolean {
    return !!this.animations?.length && !loop.manual && !loop.skipAnimations;
  }

  get isPlaying(): boolean {
    return playing.has(this);
  }

  get time(): number {
    return this.isOffloaded
      ? ((this.animations![0].currentTime as number) ?? this.ticked)
      : this.ticked;
  }

  set time(time: number) {
    this.ticked = time;
    if (this.animations) for (const animation of this.animations) animation.currentTime = time;
  }

  /** Given animations, it never asks for a frame that it does not need. */
  play(animations?: WebAnimation[]): void {
    if (isTicking && !this.isPlaying) this.#tickedIn = loop.count;
    playing.add(this);
    if (animations) this.handTo(animations);
    else this.retime();
  }

  /** Pauses, and lets go of any animations. */
  release(): void {
    playing.delete(this);
    if (this.animations) this.handTo();
    else this.retime();
  }

  pause(): void {
    playing.delete(this);
    this.retime();
  }

  /** Hands the time to other animations, or with none takes it back. Those let go are cancelled. */
  handTo(animations: WebAnimation[] = []): void {
    const { time } = this;
    for (const animation of this.animations ?? [])
      if (!animations.includes(animation)) animation.cancel();
    this.ticked = time;
    for (const animation of animations) {
      // Setting even an unchanged time would take a running animation off the compositor.
      if (time && !this.animations?.includes(animation)) animation.currentTime = time;
    }
    this.animations = animations;
    if (animations[0]) {
      animations[0].onfinish = () => {
        if (!this.#rate) return;
        // Browsers round the time, which may leave it just short of the end.
        this.time += Math.sign(this.#rate);
        this.#onTick();
      };
    }
    this.retime();
  }

  moveTo(clock: Clock): void {
    this.clock = clock;
    this.retime();
  }

  /** Call after changing `speed`, `endless`, `watched` or `clock`. */
  retime(): void {
    this.quietUntil = -Infinity;
    const clockRate = this.isPlaying ? this.clock.rate : 0;
    const rate = (this.#rate = this.speed * (this.endless ? clockRate : Math.max(clockRate, 0)));
    const animationRate = this.isOffloaded ? rate : 0;
    for (const animation of this.animations ?? []) {
      if (animation.playbackRate !== animationRate) animation.playbackRate = animationRate;
      this.ticked = (animation.currentTime as number) ?? this.ticked;
    }
    if (rate && (this.watched || !this.isOffloaded)) {
      if (!ticking.size) frame.update(tickAll, true, true);
      ticking.add(this);
    } else if (ticking.delete(this) && !ticking.size && !isTicking) cancelFrame(tickAll);
  }

  /** Takes this frame's time if it has not yet. Tells whether a pass that moves it is under way. */
  catchUp(): boolean {
    if (!isTicking || (onlyClock && !this.clock.runsOn(onlyClock))) return false;
    if (this.isOffloaded) this.ticked = this.time;
    else if (this.#tickedIn !== loop.count) {
      this.ticked += frameData.delta * this.#rate;
      if (this.animations?.length) this.time = this.ticked;
    }
    this.#tickedIn = loop.count;
    return true;
  }

  tick(): void {
    if (this.catchUp() && this.ticked >= this.quietUntil) this.#onTick();
  }
}
