// When an effect in markup starts: once the loader's files have come and, in a crowd, it is near.
import { features } from '../dom/feature-registry.js';
import type { Stop } from '../dom/subscriptions.js';
import { adoptPage, afterFiles, wasShown } from '../dom/tree/load.js';
import { byPosition } from '../dom/tree/nodes.js';
import { attempt } from '../frame/loop.js';
import type { Values } from '../options/option.js';
import type { AnyEffect, Behaviour, EffectTable } from './effect.js';

/** `isLate` says that the visitor may have seen the element already. */
type Start = (isLate: boolean) => Behaviour<unknown>;

const awaitingFiles = new Set<Deferral>();
/** Those that a script or a follower has asked for. */
export const wanted = new WeakSet<Element>();

/** Ancestors first, so that what is inside a sequence or a clock finds it. */
function onArrival(): void {
  const due = [...awaitingFiles].sort(({ element: first }, { element: second }) =>
    first === second ? 0 : byPosition(first, second),
  );
  adoptPage(() => due.forEach((each) => attempt(() => each.onFiles(), undefined)));
}

/** Starts what waits on an element for being far away, now and from now on. */
export function wake(element: Element): void {
  wanted.add(element);
  features.crowd?.wake(element);
}

export class Deferral {
  /** The visitor may have seen the element already. */
  isLate: boolean;
  /** Whether it may wait for being far away; by default it may. */
  mayWait?: () => boolean;
  readonly #start: Start;
  #stopWaiting?: Stop;

  constructor(
    readonly effect: Omit<AnyEffect, 'create'>,
    readonly element: HTMLElement,
    readonly given: Values<EffectTable>,
    isLate: boolean,
    start: Start,
  ) {
    this.isLate = isLate;
    this.#start = start;
  }

  /** Starts the effect, or waits. Call it first, and when the options or the place have changed. */
  review(): void {
    if (!afterFiles(onArrival)) return this.onFiles();
    this.cancel();
    awaitingFiles.add(this);
  }

  /** It does not wait again for a file that only an effect before it has asked for. */
  onFiles(): void {
    if (awaitingFiles.has(this)) this.isLate ||= wasShown(this.element);
    this.cancel();
    this.#stopWaiting = features.crowd?.waitWhileFar(this);
    if (!this.#stopWaiting) this.onNear();
  }

  onNear(urgency?: Event): void {
    this.cancel();
    const behaviour = this.#start(this.isLate);
    if (urgency) behaviour.showNow?.(urgency);
  }

  cancel(): void {
    awaitingFiles.delete(this);
    this.#stopWaiting?.();
    this.#stopWaiting = undefined;
  }
}
