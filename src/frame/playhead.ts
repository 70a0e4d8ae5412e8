import { clock, playing, type Clock } from './clock.js';
import { cancelFrame, frame, frameData, loop } from './loop.js';

/** What we need of a Web Animation to let it keep the time. */
export interface Timekeeper {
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
 * Given keepers, it leaves the time to them, and needs frames only while it is watched.
 */
export class Playhead {
  speed = 1;
  /** Only endless motion runs backwards under a negative clock; the rest holds still. */
  endless = false;
  watched = false;
  clock = clock();
  keepers?: Timekeeper[];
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

  get isKept(): boolean {
    return !!this.keepers?.length && !loop.manual && !loop.skipAnimations;
  }

  get isPlaying(): boolean {
    return playing.has(this);
  }

  get time(): number {
    return this.isKept ? ((this.keepers![0].currentTime as number) ?? this.ticked) : this.ticked;
  }

  set time(time: number) {
    this.ticked = time;
    if (this.keepers) for (const keeper of this.keepers) keeper.currentTime = time;
  }

  /** Given keepers, it never asks for a frame that it does not need. */
  play(keepers?: Timekeeper[]): void {
    if (isTicking && !this.isPlaying) this.#tickedIn = loop.count;
    playing.add(this);
    if (keepers) this.keepBy(keepers);
    else this.retime();
  }

  /** Pauses, and lets go of any keepers. */
  release(): void {
    playing.delete(this);
    if (this.keepers) this.keepBy();
    else this.retime();
  }

  pause(): void {
    playing.delete(this);
    this.retime();
  }

  /** Hands the time to other keepers, or with none takes it back. Those let go are cancelled. */
  keepBy(keepers: Timekeeper[] = []): void {
    const { time } = this;
    for (const keeper of this.keepers ?? []) if (!keepers.includes(keeper)) keeper.cancel();
    this.ticked = time;
    for (const keeper of keepers) {
      // Setting even an unchanged time would take a running animation off the compositor.
      if (time && !this.keepers?.includes(keeper)) keeper.currentTime = time;
    }
    this.keepers = keepers;
    if (keepers[0]) {
      keepers[0].onfinish = () => {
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
    const keptRate = this.isKept ? rate : 0;
    for (const keeper of this.keepers ?? []) {
      if (keeper.playbackRate !== keptRate) keeper.playbackRate = keptRate;
      this.ticked = (keeper.currentTime as number) ?? this.ticked;
    }
    if (rate && (this.watched || !this.isKept)) {
      if (!ticking.size) frame.update(tickAll, true, true);
      ticking.add(this);
    } else if (ticking.delete(this) && !ticking.size && !isTicking) cancelFrame(tickAll);
  }

  /** Takes this frame's time if it has not yet. Tells whether a pass that moves it is under way. */
  catchUp(): boolean {
    if (!isTicking || (onlyClock && !this.clock.runsOn(onlyClock))) return false;
    if (this.isKept) this.ticked = this.time;
    else if (this.#tickedIn !== loop.count) {
      this.ticked += frameData.delta * this.#rate;
      if (this.keepers?.length) this.time = this.ticked;
    }
    this.#tickedIn = loop.count;
    return true;
  }

  tick(): void {
    if (this.catchUp() && this.ticked >= this.quietUntil) this.#onTick();
  }
}
