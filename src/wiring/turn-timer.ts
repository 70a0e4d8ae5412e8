import { native, pageOf } from '../dom/native.js';
import { listen, stopAll, type Stop } from '../dom/subscriptions.js';
import { rootOf } from '../dom/tree/nodes.js';
import { watchIntersection } from '../dom/view/intersections.js';
import type { Countdown } from '../frame/countdown.js';
import type { HostOf } from '../runtime/host.js';
import { announceCommands } from '../runtime/hosts.js';

type PausableHost = HostOf<{ paused: { default: boolean } }>;

/** What has the focus in an element. `:focus-within` may not match while its window is not in front. */
export function focusedIn(element: Element): HTMLElement | undefined {
  const focused = native(rootOf(element)).activeElement as HTMLElement;
  return native(element).contains(focused) ? focused : undefined;
}

interface Turns {
  countdown(ms: number, onEnd: () => void): Countdown;
  /** The effect's own reasons to wait. Call `review` when they change. */
  mustWait(): boolean;
  /** The focus is in it, but not because the visitor is using it. */
  isFocusIdle?(): boolean;
  onDue(): void;
}

/** Says when a turn is due. It waits while its element is out of view, under the mouse or focused. */
export class TurnTimer {
  /** As `paused` or a button last said. */
  isPaused = false;
  readonly #host: PausableHost;
  readonly #turns: Turns;
  #countdown?: Countdown;
  /** 0 while it is not in use. */
  #interval = 0;
  #isInView = false;
  #isHovered = false;

  constructor(host: PausableHost, turns: Turns) {
    this.#host = host;
    this.#turns = turns;
  }

  /** Call from the effect's `apply`. With an interval of 0, no turn is ever due. */
  apply(interval: number): void {
    const host = this.#host;
    const { paused } = host.options;
    host.use('paused', paused, () => void (this.isPaused = paused));
    if (!interval || host.isOff || host.isReduced) return;
    host.use('attention', 0, () => this.#watchAttention());
    host.use('turns', interval, () => this.#count(interval));
    this.review();
  }

  setPaused(isPaused: boolean): void {
    const { adapter, element } = this.#host;
    this.isPaused = isPaused;
    if (adapter.shadow) Object.assign(element, { paused: isPaused });
    this.review();
    announceCommands();
  }

  /** Counts anew. */
  restart(): void {
    this.#countdown?.cancel();
    this.#countdown = this.#interval
      ? this.#turns.countdown(this.#interval, this.#onEnd)
      : undefined;
    this.review();
  }

  readonly review = (): void => this.#countdown?.run(this.#mayRun);

  get #mayRun(): boolean {
    const { element } = this.#host;
    const isSeen = this.#isInView && !pageOf(element).hidden;
    const isInUse = this.#isHovered || (!!focusedIn(element) && !this.#turns.isFocusIdle?.());
    return isSeen && !isInUse && !this.isPaused && !this.#turns.mustWait();
  }

  readonly #onEnd = (): void => {
    this.restart();
    if (this.#mayRun) this.#turns.onDue();
  };

  #count(interval: number): Stop {
    this.#interval = interval;
    this.restart();
    return () => {
      this.#interval = 0;
      this.restart();
    };
  }

  #watchAttention(): Stop {
    const { element } = this.#host;
    this.#isInView = false;
    // On a touch screen, `:hover` stays where the last tap was.
    this.#isHovered = native(element).matches(':hover') && !matchMedia('(pointer:coarse)').matches;
    return stopAll(
      watchIntersection(element, {}, ({ isIntersecting }) => {
        this.#isInView = isIntersecting;
        this.review();
      }).stop,
      listen<PointerEvent>(element, 'pointerenter pointerleave', ({ type }) => {
        this.#isHovered = type === 'pointerenter';
        this.review();
      }),
      listen(element, 'focusin focusout', this.review),
      listen(native(element).ownerDocument, 'visibilitychange', this.review),
    );
  }
}
