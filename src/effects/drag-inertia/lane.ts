import { ALONG, layoutSize, restingRect, type Axis } from '../../dom/geometry.js';
import { nearest, round } from '../../physics/math.js';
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
    const steps = [Math.floor, Math.ceil].map((whole) => whole(inside / step) * step + 0);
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
  /** How far we have moved it, unless the author's own styles do the moving. */
  shift?: Record<Axis, number>;
  snap?: Length[];
  elastic: number;
}

/** Measures both axes, in the element's own px. */
export function measureLanes({
  element,
  bounds,
  shift,
  snap,
  elastic,
}: Layout): Record<Axis, Lane> {
  const own = bounds && restingRect(element);
  const outer = bounds?.getBoundingClientRect();
  const seen = shift ? element.getBoundingClientRect() : own;
  const scale = (own && own.width / layoutSize(element, 'x')) || 1;

  function measure(axis: Axis): Lane {
    const { edge, border, inner } = ALONG[axis];
    const size = layoutSize(element, axis);
    const points = snap?.map((point) => toPixels(point, size));
    let ends = [-Infinity, Infinity];
    let range = size;
    // Hidden, it has no place to measure from, and keeps the position it has.
    if (bounds && own?.width) {
      // From its centre as it is seen, so that a transform of the author's that places it counts.
      const centre = (seen![edge] + seen![ALONG[axis].size] / 2 - outer![edge]) / scale;
      const start = round(bounds[border] + size / 2 + (shift?.[axis] ?? 0) - centre, 1);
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
