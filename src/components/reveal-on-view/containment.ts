import type { Stop } from '../../dom/subscriptions.js';
import type { OverflowGuard } from '../../dom/view/overflow-guard.js';

/** Boxes outside the element are clipped for no more ms than this. */
const LONGEST_CLIP = 2000;

/** When each element that may not clip again and again has to stop. */
const deadlines = new WeakMap<Element, number>();

/** How long an entrance that a sequence plays may clip. Only a stranger's is limited. */
export function clipTimeInSequence(element: Element, isConfined?: boolean): number {
  if (!isConfined) return Infinity;
  if (!deadlines.has(element)) deadlines.set(element, performance.now() + LONGEST_CLIP);
  return deadlines.get(element)! - performance.now();
}

/** Keeps one entrance from causing scrollbars: by a clip for a while, and then by holding it still. */
export class Containment {
  readonly #guard: OverflowGuard;
  readonly #holdStill: () => void;
  #unclip?: Stop;
  #timer?: ReturnType<typeof setTimeout>;
  #state: 'waiting' | 'clipping' | 'watching' | 'ended' = 'waiting';

  constructor(guard: OverflowGuard, holdStill: () => void) {
    this.#guard = guard;
    this.#holdStill = holdStill;
  }

  /** Call whenever the entrance has moved. Real time counts, as its clock may be slow or paused. */
  keep(ms = LONGEST_CLIP): void {
    if (this.#state === 'waiting') this.#state = ms > 0 ? this.#clipFor(ms) : 'watching';
    if (this.#state !== 'watching' || !this.#guard.isBreached()) return;
    this.#holdStill();
    this.end();
  }

  end(): void {
    clearTimeout(this.#timer);
    this.#unclip?.();
    this.#state = 'ended';
  }

  #clipFor(ms: number): 'clipping' {
    this.#unclip = this.#guard.clip();
    if (ms === Infinity) return 'clipping';
    this.#timer = setTimeout(() => {
      this.#unclip!();
      this.#state = 'watching';
      this.keep();
    }, ms);
    return 'clipping';
  }
}
