import { native } from '../../dom/native.js';
import { childrenOf } from '../../dom/tree/nodes.js';
import type { Place } from './place.js';

export const LEAVING = 'data-leaving';

export const isStandIn = (node: Node): boolean => !!native(node as Element).hasAttribute?.(LEAVING);

/** What would let a copy be found, be submitted, or hold up its form. */
const IDENTITY = ['id', 'name', 'required', 'autofocus', 'autoplay'];

export function putAt(element: HTMLElement, { left, top, width, height }: Place): void {
  Object.assign(native(element).style, {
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
    native(cell).style.alignContent = { middle: 'center', bottom: 'end' }[verticalAlign] ?? '';
  }
}

/** An inert copy of a removed child, out of the flow, where the child was last seen. */
export function createStandIn(child: Element, place: Place): HTMLElement {
  const copy = native(child).cloneNode(true) as HTMLElement;
  const originals = native(child).querySelectorAll('canvas');
  for (const part of [copy, ...native(copy).querySelectorAll('*')]) {
    for (const name of IDENTITY) native(part).removeAttribute(name);
    // These would load and run their content again.
    if (native(part).matches('iframe,embed,object,script')) {
      for (const name of ['src', 'srcdoc', 'data']) native(part).removeAttribute(name);
    }
  }
  native(copy)
    .querySelectorAll('canvas')
    .forEach((canvas, index) => {
      if (canvas.width && canvas.height) canvas.getContext('2d')?.drawImage(originals[index], 0, 0);
    });
  native(copy).inert = true;
  native(copy).setAttribute(LEAVING, '');
  putAt(copy, place);
  childrenOf(copy).forEach(
    (cell, index) => place.cells?.[index] && putAt(cell, place.cells[index]),
  );
  return copy;
}
