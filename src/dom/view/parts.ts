import { ALONG } from '../layout/axes.js';
import { isBoxless } from '../layout/boxes.js';
import { layoutSize, layoutStart, zoomOf } from '../layout/geometry.js';
import { native, pageOf } from '../native.js';
import { findUp, parentOf } from '../tree/nodes.js';

/** The nearest box around an element that an observer can see. */
export function observableAround(element: Element): Element {
  const isPlain = (box: Element): boolean =>
    !isBoxless(box) && getComputedStyle(box).clipPath === 'none';
  const holder = findUp(parentOf(element), (box) => isPlain(box) && box);
  return holder ?? pageOf(element).documentElement;
}

/** Where on screen an element's layout lies, however it is clipped or moved. */
export function laidOutRect(element: Element, holder: Element): DOMRect {
  if (isBoxless(element)) {
    const range = new Range();
    range.selectNodeContents(element);
    return range.getBoundingClientRect();
  }
  const outer = native(holder).getBoundingClientRect();
  const isPage = holder === pageOf(holder).scrollingElement;
  const [[x, width], [y, height]] = (['x', 'y'] as const).map((axis) => {
    const { edge, scroll } = ALONG[axis];
    const origin =
      (layoutStart(holder, axis) + (isPage ? 0 : native(holder)[scroll])) * zoomOf(holder);
    const start = outer[edge] + layoutStart(element, axis) * zoomOf(element) - origin;
    return [start, layoutSize(element, axis) * zoomOf(element)];
  });
  return new DOMRect(x, y, width, height);
}
