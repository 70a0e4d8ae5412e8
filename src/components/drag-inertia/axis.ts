import { ALONG, type Axis } from '../../dom/layout/axes.js';
import { layoutSize } from '../../dom/layout/geometry.js';
import { mapBox, ownCoordinates } from '../../dom/layout/own-coordinates.js';
import { native } from '../../dom/native.js';
import { MOST_PAGES } from '../../dom/scroll/own-scroll.js';
import { DragTrack } from '../../physics/drag-track.js';
import { nearest, round } from '../../physics/math.js';
import { unstretch } from '../../physics/rubber-band.js';
import { toPixels, type Length } from './options.js';

/** One axis of a draggable: how far it can go, and where it may land. */
export class DragAxis extends DragTrack {
  constructor(
    [min, max, range]: number[],
    elastic: number,
    /** One step, or several positions. */
    readonly snap: number[] = [],
  ) {
    super(min, max, range, elastic);
  }

  /** Where something that is held at `position` would be, were there no bounds. */
  unbound(position: number): number {
    const edge = this.limit(position);
    return edge + unstretch(position - edge, this.range, this.elastic);
  }

  /** Where the bounds hold something that would else be at `position`. */
  bound(position: number): number {
    const edge = this.limit(position);
    return this.pull(edge, position - edge);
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

  /** Its snap points: a list as it was written, and steps from the end that is nearer home. */
  places(heading: number): number[] {
    const { snap, min, max } = this;
    const step = Math.abs(snap[0]);
    if (snap.length !== 1 || !step) return snap.map((each) => this.limit(each));
    const isBounded = max - min < Infinity;
    const ends = isBounded ? [min, max] : [0, Math.max(heading, 0) + 2 * step];
    const [first, last] = [Math.ceil((ends[0] - 0.5) / step), Math.floor((ends[1] + 0.5) / step)];
    const length = Math.min(last - first + 1, MOST_PAGES);
    const places = Array.from({ length }, (_, index) => this.limit((first + index) * step));
    return isBounded && -min > max ? places.reverse() : places;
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

/** How far an element can go each way before it meets its bounds, and how large they are. */
function roomOf({ element, bounds, shift }: Layout): Record<Axis, number[]> | undefined {
  const outer = bounds && ownCoordinates(bounds);
  const own = outer && ownCoordinates(element, true);
  // Hidden, it has no place to measure from, and keeps the position it has.
  if (!own?.width) return;
  const { clientLeft, clientTop, clientWidth, clientHeight } = native(bounds!);
  const inside = mapBox(
    own.toOwn.multiply(outer!.toOwn.inverse()),
    clientLeft,
    clientTop,
    clientWidth || outer!.width,
    clientHeight || outer!.height,
  );
  // From where it is seen, so that a transform of the author's that places it counts.
  const seen = (shift && ownCoordinates(element)) ?? own;
  const centre = own.toOwn
    .multiply(seen.toOwn.inverse())
    .transformPoint({ x: own.width / 2, y: own.height / 2 });

  function along(axis: Axis): number[] {
    const { size } = ALONG[axis];
    const start = inside[axis] + own![size] / 2 + (shift?.[axis] ?? 0) - centre[axis];
    // Content that is larger than its bounds pans until its own edges meet theirs.
    return [start, start + inside[size] - own![size], inside[size]].map((px) => round(px, 1));
  }

  return { x: along('x'), y: along('y') };
}

/** Measures both axes, in the element's own px. */
export function measureAxes(layout: Layout): Record<Axis, DragAxis> {
  const { element, snap, elastic } = layout;
  const room = roomOf(layout);

  function measure(axis: Axis): DragAxis {
    const size = layoutSize(element, axis);
    const points = snap?.map((point) => toPixels(point, size));
    let ends = [-Infinity, Infinity];
    let range = size;
    if (room) {
      ends = room[axis].slice(0, 2);
      range = room[axis][2];
    } else if (points && points.length > 1) {
      ends = points;
      range = Math.max(...points) - Math.min(...points) || size;
    }
    return new DragAxis([Math.min(...ends), Math.max(...ends), range], elastic, points);
  }

  return { x: measure('x'), y: measure('y') };
}
