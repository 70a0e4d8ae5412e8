// A few layers run on a scroll timeline as well, so that they do not trail the browser's scrolling.
import { TimelineShift, type Ramp } from '../../dom/scroll/timeline-shift.js';
import { overlayTranslate } from '../../dom/styles/added-transforms.js';

/** Each timeline costs time in every frame, wherever its layer is. */
const FEW = 20;

/** The layers that follow scrolling. */
export const running = new Set<object>();

export const areMany = (): boolean => running.size > FEW;

/** One layer's timelines. Script still writes the same offsets beneath them. */
export class InStep {
  isWithdrawn = false;
  readonly #shifts = new Map<Element, TimelineShift>();

  /** With no ramp, it leaves the boxes to script. */
  set(boxes: Element[], ramp?: Ramp): void {
    this.isWithdrawn = false;
    for (const [box, shift] of this.#shifts) {
      if (ramp && boxes.includes(box)) continue;
      overlayTranslate(box, undefined);
      shift.cancel();
      this.#shifts.delete(box);
    }
    for (const box of ramp ? boxes : []) {
      const shift = this.#shifts.get(box) ?? new TimelineShift(box);
      this.#shifts.set(box, shift);
      overlayTranslate(box, (mayShow) => shift.show(mayShow ? ramp : undefined));
    }
  }

  /** Until the next `set`. */
  withdraw(): void {
    if (this.isWithdrawn) return;
    this.isWithdrawn = true;
    for (const [box, shift] of this.#shifts) {
      overlayTranslate(box, undefined);
      shift.show();
    }
  }
}
