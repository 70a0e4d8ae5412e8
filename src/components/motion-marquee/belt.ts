import type { Axis } from '../../dom/layout/axes.js';
import type { Steps } from '../../dom/lockstep.js';
import { native } from '../../dom/native.js';
import { Playhead } from '../../frame/playhead.js';
import { round } from '../../physics/math.js';
import { carryOver, type Row } from './row.js';

/** The animations' ms for each px, at a playback rate of 1. */
const MS_PER_PX = 10;
/** They start this many ms in, so that they can run backwards for days. */
const HEAD_START = 1e9;
/** Browsers round a time, which at the very start of a round could put it at the end of the last. */
const MARGIN_MS = 0.01;

/** Moves boxes round and round by a row's length, on the compositor. */
export class Belt {
  readonly playhead = new Playhead(() => {});
  #row?: Row;
  #period = 1;
  #start = 0;

  constructor() {
    this.playhead.endless = true;
  }

  /** The px that the row has moved, within one round. */
  get offset(): number {
    const px = round((this.playhead.time - this.#start) / MS_PER_PX, 3);
    return ((px % this.#period) + this.#period) % this.#period;
  }

  set offset(px: number) {
    this.playhead.time = this.#start + px * MS_PER_PX;
  }

  /** What is in sight keeps its place. */
  *carry(boxes: Element[], row: Row, axis: Axis): Steps {
    const { period, direction } = row;
    const offset = this.#row ? carryOver(this.offset, this.#row, row) : this.offset;
    const duration = period * MS_PER_PX;
    const shift = `${-period * direction}px`;
    const keyframes = { translate: ['0px 0px', axis === 'x' ? `${shift} 0px` : `0px ${shift}`] };
    this.playhead.handTo();
    this.#row = row;
    this.#period = period;
    this.#start = Math.ceil(HEAD_START / duration) * duration + MARGIN_MS;
    this.offset = offset;
    // Adding keeps the author's own value, but cannot run on the compositor: so only if there is one.
    const adds = boxes.map((box) => getComputedStyle(box).translate !== 'none');
    yield;
    const animations = boxes.map((box, index) =>
      native(box).animate(keyframes, {
        duration,
        iterations: Infinity,
        composite: adds[index] ? 'add' : 'replace',
      }),
    );
    // One that waited for its first frame would stand still for as long as an item keeps resizing.
    for (const each of animations) each.startTime = each.timeline!.currentTime;
    this.playhead.handTo(animations);
  }

  /** In px a second. */
  setSpeed(speed: number): void {
    this.playhead.speed = (speed * MS_PER_PX) / 1000;
    if (speed && this.playhead.animations?.length) this.playhead.play();
    else this.playhead.pause();
  }

  stop(): void {
    this.#row = undefined;
    this.playhead.release();
  }
}
