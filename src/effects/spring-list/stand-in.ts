import { childrenOf } from '../../dom/tree.js';
import type { Place } from './place.js';

export const LEAVING = 'data-leaving';

export const isStandIn = (node: Node): boolean => !!(node as Element).hasAttribute?.(LEAVING);

/** What would let a copy be found, be submitted, or hold up its form. */
const IDENTITY = ['id', 'name', 'required', 'autofocus', 'autoplay'];

export function putAt(element: HTMLElement, { left, top, width, height }: Place): void {
  Object.assign(element.style, {
    position: 'absolute',
    boxSizing: 'border-box',
    margin: '0',
    gridArea: 'auto',
    inset: `${top}px auto auto ${left}px`,
    width: `${width}px`,
    height: `${height}px`,
    transition: 'none',
  });
}

/** Out of the flow a cell is a block, which takes no notice of `vertical-align`. */
export function alignCells(row: HTMLElement): void {
  for (const cell of childrenOf(row)) {
    const { verticalAlign } = getComputedStyle(cell);
    cell.style.alignContent = { middle: 'center', bottom: 'end' }[verticalAlign] ?? '';
  }
}

/** An inert copy of a removed child, out of the flow, where the child was last seen. */
export function createStandIn(child: Element, place: Place): HTMLElement {
  const copy = child.cloneNode(true) as HTMLElement;
  const originals = child.querySelectorAll('canvas');
  for (const part of [copy, ...copy.querySelectorAll('*')]) {
    for (const name of IDENTITY) part.removeAttribute(name);
    // These would load and run their content again.
    if (part.matches('iframe,embed,object,script')) {
      for (const name of ['src', 'srcdoc', 'data']) part.removeAttribute(name);
    }
  }
  copy.querySelectorAll('canvas').forEach((canvas, index) => {
    if (canvas.width && canvas.height) canvas.getContext('2d')?.drawImage(originals[index], 0, 0);
  });
  copy.inert = true;
  copy.setAttribute(LEAVING, '');
  putAt(copy, place);
  childrenOf(copy).forEach(
    (cell, index) => place.cells?.[index] && putAt(cell, place.cells[index]),
  );
  return copy;
}
