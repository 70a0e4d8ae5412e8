import { ALONG, type Axis } from '../../dom/layout/axes.js';
import { flowOf } from '../../dom/layout/geometry.js';
import { mapBox, ownCoordinates } from '../../dom/layout/own-coordinates.js';
import type { Steps } from '../../dom/lockstep.js';
import { native } from '../../dom/native.js';
import { isElement } from '../../dom/tree/nodes.js';
import type { Copies } from './copies.js';

/** All copies together have no more elements than this, and there are no more rows than that. */
const MOST_ELEMENTS = 5000;
const MOST_ROWS = 400;

export interface Row {
  /** The px from an item to its first copy. */
  period: number;
  /** −1 where the row starts at the right. */
  direction: number;
  /** The size of the marquee along the row. */
  size: number;
  /** Where each item lies, from the start of the first. */
  places: Map<Node, [start: number, end: number]>;
}

/** Where a node lies along the row, in the marquee's own px. */
export function spanOf(
  marquee: Element,
  node: Node,
  axis: Axis,
): [start: number, size: number] | undefined {
  const range = new Range();
  range.selectNode(node);
  const { x, y, width, height } =
    native(isElement(node) ? node : undefined)?.getBoundingClientRect() ??
    range.getBoundingClientRect();
  const own = ownCoordinates(marquee);
  const box = own && mapBox(own.toOwn, x, y, width, height);
  return box && [box[axis], box[ALONG[axis].size]];
}

/** Adds as many copies as fill the marquee at any moment. Gives nothing if it cannot be measured. */
export function* fillRow(
  marquee: HTMLElement,
  items: Node[],
  copies: Copies,
  axis: Axis,
): Steps<Row | undefined> {
  const size = native(marquee)[ALONG[axis].inner];
  if (!size || !items.length) return;
  yield;
  copies.addRow(items);
  yield;
  const middleOf = (node: Node): number => {
    const [start, length] = spanOf(marquee, node, axis) ?? [0, 0];
    return start + length / 2;
  };
  const first = items.findIndex((item) => !isElement(item) || native(item).getClientRects().length);
  const twin = isElement(items[first]) ? copies.all[first] : native(copies.all[first])?.firstChild;
  const period = twin ? Math.abs(middleOf(twin) - middleOf(items[first])) : 0;
  const direction = flowOf(marquee, axis);
  const places = placesOf(marquee, items, axis, direction);
  const side = axis === 'x' ? 'margin-inline-end' : 'margin-bottom';
  const own = parseFloat(getComputedStyle(copies.all.at(-1)!).getPropertyValue(side));
  yield;
  if (period < 1) return void copies.clear();

  const weight = copies.all.reduce(
    (sum, copy) => sum + 1 + native(copy).querySelectorAll('*').length,
    0,
  );
  const rows = Math.max(
    Math.min(Math.ceil(size / period), MOST_ROWS, Math.floor(MOST_ELEMENTS / weight)),
    1,
  );
  for (let row = 1; row < rows; row++) copies.addRow(items);
  // So that the copies add nothing to the size that the marquee asks for.
  native(copies.all.at(-1)!).style.setProperty(side, `${own - rows * period}px`, 'important');
  return { period, size, direction, places };
}

function placesOf(marquee: Element, items: Node[], axis: Axis, direction: number): Row['places'] {
  const places: Row['places'] = new Map();
  let origin: number | undefined;
  for (const item of items) {
    const [near, size] = spanOf(marquee, item, axis) ?? [0, 0];
    if (!size) continue;
    const start = direction < 0 ? -near - size : near;
    origin ??= start;
    places.set(item, [start - origin, start - origin + size]);
  }
  return places;
}

/** The offset in a new row at which the first item in sight is where it was in the old one. */
export function carryOver(offset: number, before: Row, after: Row): number {
  for (const round of [0, 1]) {
    for (const [item, [start, end]] of before.places) {
      const now = after.places.get(item);
      if (now && end + round * before.period > offset)
        return offset + now[0] - start + round * (after.period - before.period);
    }
  }
  return offset;
}
