import {
  ALONG,
  hasOffsets,
  isBoxless,
  layoutSize,
  layoutStart,
  zoomOf,
} from '../layout/geometry.js';
import { native, pageOf } from '../native.js';
import { childrenOf, findUp, parentOf } from '../tree/nodes.js';

const contains = (outer: DOMRect, inner: DOMRect): boolean =>
  inner.top > outer.top - 1 &&
  inner.bottom < outer.bottom + 1 &&
  inner.left > outer.left - 1 &&
  inner.right < outer.right + 1;

/** The descendants that can be on screen while the element's own box is not. */
export function outliersOf(element: Element): Element[] {
  const outliers: Element[] = [];
  let rect: DOMRect | undefined;
  const sticksOut = (box: Element): boolean =>
    !contains(
      (rect ??= native(element).getBoundingClientRect()),
      native(box).getBoundingClientRect(),
    );

  function visit(parent: Element, mayStickOut: boolean): void {
    const children = [...childrenOf(parent), ...(native(parent).shadowRoot?.children ?? [])];
    for (const child of children) {
      if (native(child).localName === 'slot' && !native(child).firstElementChild) continue;
      const { position, display, overflow } = getComputedStyle(child);
      const hasBox = display !== 'none' && display !== 'contents';
      const isOutlier =
        position === 'fixed' ||
        // A layer or a draggable may stick out at any moment.
        (mayStickOut && native(child).hasAttribute('data-sw-translate')) ||
        (hasBox && (mayStickOut || position === 'absolute') && sticksOut(child));
      if (isOutlier) outliers.push(child);
      if (display !== 'none' && hasOffsets(child))
        visit(child, mayStickOut && !isOutlier && overflow === 'visible');
    }
  }

  visit(element, getComputedStyle(element).overflow === 'visible');
  return outliers;
}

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
