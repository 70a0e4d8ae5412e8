import type { Curve } from './curve.js';
import { inertiaCurve } from './inertia.js';
import { clamp } from './math.js';
import { stretch, unstretch } from './rubber-band.js';
import type { Settings } from './settings.js';

/** The stretch of one axis along which content can be dragged, and how it gives at the ends. */
export class DragTrack {
  constructor(
    readonly min: number,
    readonly max: number,
    /** The rubber band never stretches further than this. */
    readonly range: number,
    /** The rubber band's constant; 0 is a hard stop. */
    readonly elastic: number,
  ) {}

  limit(position: number): number {
    return clamp(position, this.min, this.max);
  }

  /** Where content goes that was at `start` when it was grabbed, and is pulled by `travel`. */
  pull(start: number, travel: number): number {
    const edge = this.limit(start);
    const free = edge + unstretch(start - edge, this.range, this.elastic) + travel;
    const inside = this.limit(free);
    return inside + stretch(free - inside, this.range, this.elastic);
  }

  /** Follows `coast` as far as an end, and there springs back or stops dead. */
  contain(coast: Curve, settings: Settings): Curve {
    return inertiaCurve(coast, this.min, this.max, this.elastic ? settings : { duration: 0 });
  }
}
