import { native, pageOf } from '../native.js';
import { findUp, parentOf } from '../tree/nodes.js';
import { ALONG, type Axis } from './axes.js';
import { hasOffsets, isBoxless, override, UNMOVED } from './boxes.js';

/** −1 where text and blocks run to the left or upward. */
export function flowOf(element: Element, axis: Axis): number {
  const { writingMode, direction } = getComputedStyle(element);
  if (!isInlineAxis(writingMode, axis)) return writingMode.endsWith('-rl') ? -1 : 1;
  return (direction === 'rtl') !== (writingMode === 'sideways-lr') ? -1 : 1;
}

const isInlineAxis = (writingMode: string, axis: Axis): boolean =>
  (axis === 'x') !== /^(vertical|sideways)/.test(writingMode);

/** −1 where a box's content starts at its right or bottom, so that it scrolls below 0. */
export function directionOf(element: Element, axis: Axis): number {
  const { display, writingMode, flexDirection, flexWrap } = getComputedStyle(element);
  const isMainAxis = flexDirection.startsWith('row') === isInlineAxis(writingMode, axis);
  const isReversed =
    display.endsWith('flex') && (isMainAxis ? flexDirection : flexWrap).endsWith('reverse');
  return flowOf(element, axis) * (isReversed ? -1 : 1);
}

/** The page's px in one of the element's own, through CSS `zoom`. */
export function zoomOf(element: Element | undefined): number {
  if (!element) return 1;
  return (
    native(element).currentCSSZoom ??
    (Number(getComputedStyle(element).zoom) || 1) * zoomOf(parentOf(element))
  );
}

/** The nearest box that has offsets, and the px on screen in one of its own. */
function holderOf(element: Element): [holder: HTMLElement, scale: number] {
  const holder =
    findUp(element, (each) => hasOffsets(each) && !isBoxless(each) && each) ??
    pageOf(element).documentElement;
  return [holder, native(holder).getBoundingClientRect().width / native(holder).offsetWidth || 1];
}

/** Where layout puts an element in its document, in its own px, whatever is transformed or scrolled. */
export function layoutStart(element: Element, axis: Axis): number {
  const { edge, offset, border, scroll } = ALONG[axis];
  const { body, documentElement } = pageOf(element);
  if (element === documentElement) return 0;
  if (element === body || !hasOffsets(element)) {
    const [holder, scale] = holderOf(parentOf(element) ?? documentElement);
    const gap =
      native(element).getBoundingClientRect()[edge] - native(holder).getBoundingClientRect()[edge];
    const isPage = holder === documentElement || holder === pageOf(element).scrollingElement;
    const origin =
      holder === documentElement
        ? parseFloat(getComputedStyle(holder).getPropertyValue(`margin-${edge}`))
        : layoutStart(holder, axis);
    const start = origin + gap / scale + (isPage ? 0 : native(holder)[scroll]);
    return (start * zoomOf(holder)) / zoomOf(element);
  }
  const parent = native(element).offsetParent;
  // Offsets from a static body count from the document's corner.
  if (!parent || (parent === body && getComputedStyle(body).position === 'static'))
    return native(element)[offset];
  const origin = native(parent)[border] + layoutStart(parent, axis);
  return native(element)[offset] + (origin * zoomOf(parent)) / zoomOf(element);
}

export function layoutSize(element: Element, axis: Axis): number {
  const { outer, size } = ALONG[axis];
  if (hasOffsets(element)) return native(element)[outer];
  return native(element).getBoundingClientRect()[size] / holderOf(element)[1];
}

/** The layout px in one px of the element's `translate`: inside an SVG, its drawing's scale. */
export function unitOf(element: Element): number {
  const parent = native(element as SVGElement).ownerSVGElement && native(element).parentNode;
  const matrix = native(parent as SVGGraphicsElement | null)?.getScreenCTM?.();
  return (matrix && Math.hypot(matrix.a, matrix.b) / holderOf(element)[1]) || 1;
}

/** The element's box on screen as it would be without its own transforms. */
export function restingRect(element: Element): DOMRect {
  const restore = override(element, UNMOVED);
  const rect = native(element).getBoundingClientRect();
  restore();
  return rect;
}
