export type Axis = 'x' | 'y';

/** The names that the DOM gives to things along each axis. */
export const ALONG = {
  x: {
    edge: 'left',
    size: 'width',
    offset: 'offsetLeft',
    border: 'clientLeft',
    outer: 'offsetWidth',
    inner: 'clientWidth',
    scroll: 'scrollLeft',
    content: 'scrollWidth',
    overflow: 'overflowX',
  },
  y: {
    edge: 'top',
    size: 'height',
    offset: 'offsetTop',
    border: 'clientTop',
    outer: 'offsetHeight',
    inner: 'clientHeight',
    scroll: 'scrollTop',
    content: 'scrollHeight',
    overflow: 'overflowY',
  },
} as const;

/** −1 where positions along the axis grow to the left. */
export function directionOf(element: Element, axis: Axis): number {
  return axis === 'x' && getComputedStyle(element).direction === 'rtl' ? -1 : 1;
}

/** Where layout puts an element in its document, whatever is transformed or scrolled. */
export function layoutStart(element: Element, axis: Axis): number {
  const { edge, offset, border } = ALONG[axis];
  const { body, documentElement } = element.ownerDocument;
  const from = (inner: Element, outer: Element): number =>
    inner.getBoundingClientRect()[edge] - outer.getBoundingClientRect()[edge];
  if (element === documentElement) return 0;
  if (element === body) return from(body, documentElement) + documentElement[offset];
  // SVG elements have no offsets.
  if (!(offset in element)) {
    const parent = element.parentElement ?? body;
    return layoutStart(parent, axis) + from(element, parent);
  }
  const parent = (element as HTMLElement).offsetParent;
  const own = (element as HTMLElement)[offset];
  // Offsets from a static body count from the document's corner.
  if (!parent || (parent === body && getComputedStyle(body).position === 'static')) return own;
  return own + parent[border] + layoutStart(parent, axis);
}

export function layoutSize(element: Element, axis: Axis): number {
  const { outer, size } = ALONG[axis];
  return (element as HTMLElement)[outer] ?? element.getBoundingClientRect()[size];
}

/** The element's box on screen as it would be without its own transforms. */
export function restingRect(element: Element): DOMRect {
  // An animation overrides them with no change of style, and so sets off no transition.
  const none = { transform: 'none', translate: 'none', rotate: 'none', scale: 'none' };
  const stillness = element.animate([none, none], 1000);
  const rect = element.getBoundingClientRect();
  stillness.cancel();
  return rect;
}
