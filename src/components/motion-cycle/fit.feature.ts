// A cycle whose width goes by spring to that of the child on show.
import { setStyle } from '../../dom/styles/inline-styles.js';
import { numberSpace } from '../../mixing/coordinates.js';
import { round } from '../../physics/math.js';
import { clockOf } from '../../runtime/clock-of.js';
import { curvesOf } from '../../runtime/curves.js';
import { useStyles } from '../../runtime/use-styles.js';
import { Mover } from '../../values/mover.js';
import type { CycleHost } from './cycle.js';
import { AWAY } from './layout.js';

const SHRUNK = ':host{width:fit-content;grid-template-columns:minmax(0,auto)}';
/** The others add nothing to its width, and do not stick out of it. */
const WITHOUT_WIDTH =
  '{margin-inline-end:-9999px!important;max-width:100%;justify-self:start;white-space:nowrap;overflow-x:clip}';

const widthOf = (element: Element): number => parseFloat(getComputedStyle(element).width) || 0;

/** At rest the layout gives the width, so it follows fonts, text and the window by itself. */
export class Fit {
  readonly #host: CycleHost;
  readonly #onRest: () => void;
  readonly #width = new Mover(0, numberSpace, {
    onMove: () => this.#draw(),
    onArrive: () => this.stop(),
  });
  /** While the width moves: the child that keeps its own, so that its text does not wrap. */
  #held?: Element;

  constructor(host: CycleHost, onRest: () => void) {
    this.#host = host;
    this.#onRest = onRest;
  }

  get isMoving(): boolean {
    return !!this.#held;
  }

  apply(): void {
    const host = this.#host;
    const others = host.adapter.shadow ? `::slotted(${AWAY})` : `:host>${AWAY}`;
    useStyles(host, 'cycle-fit', SHRUNK + others + WITHOUT_WIDTH);
    host.use('fit', 0, () => () => this.stop());
    this.#width.playhead.moveTo(clockOf(host));
  }

  /** Call before a turn, and what it gives once `coming` is on show. */
  prepare(coming: Element): (() => void) | undefined {
    const host = this.#host;
    if (!host.options.fit) return;
    if (!this.isMoving) this.#width.jump(widthOf(host.element));
    return () => {
      this.#letGo();
      const goal = widthOf(host.element);
      if (goal === this.#width.value) return this.#width.jump(goal);
      setStyle(host.styles, coming, 'width', `${Math.ceil(widthOf(coming))}px`);
      this.#held = coming;
      this.#draw();
      this.#width.go(goal, curvesOf(host));
    };
  }

  stop(): void {
    if (!this.isMoving) return;
    this.#letGo();
    this.#width.jump(this.#width.value);
    this.#onRest();
  }

  #draw(): void {
    const { styles, element } = this.#host;
    const width = round(Math.max(this.#width.value, 0), 2);
    if (this.isMoving) setStyle(styles, element, 'width', `${width}px`);
  }

  #letGo(): void {
    const { styles, element } = this.#host;
    if (this.#held) setStyle(styles, this.#held, 'width');
    setStyle(styles, element, 'width');
    this.#held = undefined;
  }
}

export const fit = { create: (host: CycleHost, onRest: () => void): Fit => new Fit(host, onRest) };

declare module '../../dom/feature-registry.js' {
  interface Features {
    fit: typeof fit;
  }
}
