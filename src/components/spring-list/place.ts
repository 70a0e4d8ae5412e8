import { layoutStart } from '../../dom/layout/geometry.js';
import type { Point } from '../../dom/layout/own-coordinates.js';
import { native } from '../../dom/native.js';
import { childrenOf } from '../../dom/tree/nodes.js';

export interface Place {
  left: number;
  top: number;
  width: number;
  height: number;
  /** For a row whose columns are the list's: the place of each cell within it. */
  cells?: Place[];
}

function boxIn(child: HTMLElement, parent: HTMLElement): Place {
  const { offsetLeft, offsetTop, offsetWidth = 0, offsetHeight = 0, offsetParent } = native(child);
  const isDirect = offsetParent === parent;
  return {
    left: isDirect
      ? offsetLeft
      : layoutStart(child, 'x') - layoutStart(parent, 'x') - native(parent).clientLeft,
    top: isDirect
      ? offsetTop
      : layoutStart(child, 'y') - layoutStart(parent, 'y') - native(parent).clientTop,
    width: offsetWidth,
    height: offsetHeight,
  };
}

/** The cells of a row of a table or of a subgrid. */
export function cellsOf(child: HTMLElement): HTMLElement[] {
  const style = getComputedStyle(child);
  const isRow = style.display === 'table-row' || style.gridTemplateColumns.startsWith('subgrid');
  return isRow ? childrenOf(child) : [];
}

/** Where layout puts a child in its list, whatever is scrolled or gliding. */
export const placeOf = (child: HTMLElement, list: HTMLElement): Place => ({
  ...boxIn(child, list),
  cells: cellsOf(child).map((cell) => boxIn(cell, child)),
});

export const shifted = (place: Place, { x, y }: Point): Place => ({
  ...place,
  left: place.left + x,
  top: place.top + y,
});

/** Rounding alone can part two places by less than 1 px. */
export const isSamePlace = (first: Place, second: Place): boolean =>
  Math.abs(first.left - second.left) < 1 && Math.abs(first.top - second.top) < 1;
