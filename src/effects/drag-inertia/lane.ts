import { ALONG, layoutSize, restingRect, type Axis } from '../../dom/geometry.js';
import { nearest } from '../../physics/math.js';
import { Track } from '../shared/track.js';
import { toPixels, type Length } from './options.js';

/** One axis of a draggable: how far it can go, and where it may land. */
export class Lane extends Track {
  constructor(
    [min, max, range]: number[],
    elastic: number,
    /** One step, or several positions. */
    readonly snap: number[] = [],
  ) {
    super(min, max, range, elastic);
  }

  /** Where something that would come to rest at `position` lands. */
  landing(position: number): number {
    const { snap } = this;
    const inside = this.limit(position);
    if (snap.length !== 1)
      return snap.length
        ? nearest(
            snap.map((each) => this.limit(each)),
            inside,
          )
        : inside;
    const step = Math.abs(snap[0]);
    if (!step) return this.limit(0);
    const steps = [Math.floor, Math.ceil].map((round) => round(inside / step) * step + 0);
    const reachable = steps.filter((each) => Math.abs(each - this.limit(each)) < 0.5);
    return this.limit(reachable.length ? nearest(reachable, inside) : inside);
  }

  /** Where a key press in `direction` leads: to the next snap point, or else by `step`. */
  next(position: number, direction: number, step: number): number {
    const { snap } = this;
    if (snap.length < 2) {
      return snap[0]
        ? this.landing(position + direction * Math.abs(snap[0]))
        : this.limit(position + direction * step);
    }
    const ahead = snap.filter((each) => (each - position) * direction > 0.5);
    return this.limit(ahead.length ? nearest(ahead, position) : position);
  }
}

interface Layout {
  element: HTMLElement;
  bounds?: HTMLElement;
  snap?: Length[];
  elastic: number;
}

/** Measures both axes, in the element's own px. */
export function measureLanes({ element, bounds, snap, elastic }: Layout): Record<Axis, Lane> {
  const own = bounds && restingRect(element);
  const outer = bounds?.getBoundingClientRect();
  const scale = (own && own.width / layoutSize(element, 'x')) || 1;

  function measure(axis: Axis): Lane {
    const { edge, border, inner } = ALONG[axis];
    const size = layoutSize(element, axis);
    const points = snap?.map((point) => toPixels(point, size));
    let ends = [-Infinity, Infinity];
    let range = size;
    // Hidden, it has no place to measure from, and keeps the position it has.
    if (bounds && own?.width) {
      const start = (outer![edge] - own[edge]) / scale + bounds[border];
      range = bounds[inner];
      // Content that is larger than its bounds pans until its own edges meet theirs.
      ends = [start, start + range - size];
    } else if (points && points.length > 1) {
      ends = points;
      range = Math.max(...points) - Math.min(...points) || size;
    }
    return new Lane([Math.min(...ends), Math.max(...ends), range], elastic, points);
  }

  return { x: measure('x'), y: measure('y') };
}
