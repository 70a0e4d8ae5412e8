// When an effect in markup starts: once the loader's files have come, and it is near the screen.
import { shared, stopAll, type Stop } from '../dom/subscriptions.js';
import { adoptPage, wasShown } from '../dom/tree/load.js';
import { LOADER, type LoaderHook } from '../dom/tree/marks.js';
import { byPosition, rootsOf, type Root } from '../dom/tree/nodes.js';
import { isReduced, watchRootSurroundings } from '../dom/tree/surroundings.js';
import { whenNear, type Waiter } from '../dom/view/nearness.js';
import { urges, watchUrgency } from '../dom/view/urgency.js';
import { attempt } from '../frame/loop.js';
import type { Values } from '../options/option.js';
import type { AnyEffect, Behaviour, EffectTable } from './effect.js';
import { registry } from './registry.js';

type Waiting = Pick<AnyEffect, 'defaultsAt' | 'canWait' | 'rest'>;
/** `isLate` says that the visitor may have seen the element already. */
type Start = (isLate: boolean) => Behaviour<unknown>;

const awaitingFiles = new Set<Deferral>();
const far = new Map<Element, Deferral>();
/** Those that a script or a follower has asked for. */
const wanted = new WeakSet<Element>();

/** Ancestors first, so that what is inside a sequence or a clock finds it. */
function onArrival(): void {
  const due = [...awaitingFiles].sort(({ element: first }, { element: second }) =>
    first === second ? 0 : byPosition(first, second),
  );
  adoptPage(() => due.forEach((each) => attempt(() => each.review(), undefined)));
}

const watchRoot = /* @__PURE__ */ shared<Root>((root) =>
  stopAll(
    watchRootSurroundings(root, () => {
      for (const each of [...far.values()]) if (!each.canWait) each.onNear();
    }),
    watchUrgency(root, (event) => {
      for (const each of [...far.values()]) if (urges(event, each.element)) each.onNear(event);
    }),
  ),
);

/** Starts what waits on an element for being far away, now and from now on. */
export function wake(element: Element): void {
  wanted.add(element);
  far.get(element)?.onNear();
}

export class Deferral implements Waiter {
  readonly #start: Start;
  #isLate: boolean;
  #unwatch?: Stop;
  #unrest?: Stop;

  constructor(
    readonly effect: Waiting,
    readonly element: Element,
    readonly given: Values<EffectTable>,
    isLate: boolean,
    start: Start,
  ) {
    this.#isLate = isLate;
    this.#start = start;
  }

  get canWait(): boolean {
    const { element, given } = this;
    const defaults = this.effect.defaultsAt?.(element, given);
    const options = Object.assign(Object.create(Object.getPrototypeOf(given)), defaults, given);
    const isPlain = !options.disabled && !options.media && !options.target;
    return (
      isPlain &&
      !wanted.has(element) &&
      !Object.hasOwn(options, 'reducedMotion') &&
      !!this.effect.canWait?.(element, options) &&
      !isReduced(element)
    );
  }

  /** Starts the effect, or waits. Call it first, and when the options or the place have changed. */
  review(): void {
    const { element } = this;
    if (awaitingFiles.has(this)) this.#isLate ||= wasShown(element);
    this.cancel();
    if ((document as { [LOADER]?: LoaderHook })[LOADER]?.(onArrival)) awaitingFiles.add(this);
    else if (far.has(element) || !this.canWait) this.onNear();
    else {
      far.set(element, this);
      registry().far.add(this);
      this.#unwatch = stopAll(
        whenNear(this),
        ...rootsOf(element).map((root) => watchRoot(root, () => {})),
      );
      if (!this.#isLate) this.onFar();
    }
  }

  onFar(): void {
    this.#isLate = false;
    this.#unrest ??= this.effect.rest?.(this.element);
  }

  onNear(urgency?: Event): void {
    this.cancel();
    const behaviour = this.#start(this.#isLate);
    if (urgency) behaviour.hurry?.(urgency);
  }

  cancel(): void {
    awaitingFiles.delete(this);
    if (registry().far.delete(this)) far.delete(this.element);
    this.#unwatch?.();
    this.#unrest?.();
    this.#unwatch = this.#unrest = undefined;
  }
}
