import { ALONG, type Axis } from '../layout/axes.js';
import { directionOf, flowOf } from '../layout/geometry.js';
import { native, pageOf } from '../native.js';
import { lengthOf, mayScroll } from '../scroll/overflow.js';
import { scrollingElementOf } from '../scroll/scrolling-element.js';
import { parentOf } from '../tree/nodes.js';

/** Along one axis, a box through which an element is seen. In the px of the element's viewport. */
export interface Scrollport {
  start: number;
  end: number;
  /** A scroller or a viewport, and not a box that merely crops. */
  isView: boolean;
  /** How far scrolling can bring the element in from before its start, and from past its end. */
  before: number;
  after: number;
  /** The element may stay where it is while the port scrolls. */
  isStuck: boolean;
}

function reachOf(
  box: Element,
  axis: Axis,
  direction: number,
): Pick<Scrollport, 'before' | 'after'> {
  const { scroll } = ALONG[axis];
  const length = Math.max(lengthOf(box, axis), 0);
  const before = direction < 0 ? length + native(box)[scroll] : native(box)[scroll];
  return { before, after: length - before };
}

const NO_REACH = { before: 0, after: 0 };

function scrollportOf(
  box: Element,
  axis: Axis,
  isRoot: boolean,
): Omit<Scrollport, 'isStuck'> | undefined {
  const { overflow, edge, size, border, outer, inner } = ALONG[axis];
  const style = getComputedStyle(box);
  if (!isRoot && (style[overflow] === 'visible' || /^(inline|contents)$/.test(style.display)))
    return;
  if (scrollingElementOf(box) === pageOf(box).scrollingElement) return;
  const rect = native(box).getBoundingClientRect();
  const scale = rect[size] / native(box as HTMLElement)[outer] || 1;
  const start = rect[edge] + native(box)[border] * scale;
  const isView = isRoot || (mayScroll(box, axis) && lengthOf(box, axis) > 0);
  const { before, after } = isView ? reachOf(box, axis, directionOf(box, axis)) : NO_REACH;
  return {
    start,
    end: start + native(box)[inner] * scale,
    isView,
    before: before * scale,
    after: after * scale,
  };
}

/** The ports around an element, from the inside out, as far as `root` or the last frame we can read. */
export function scrollportsOf(element: Element, axis: Axis, root?: Element): Scrollport[] {
  const { edge, inner, border } = ALONG[axis];
  const ports: Scrollport[] = [];
  let isFixed = false;
  let isStuck = false;
  for (let box: Element | null | undefined = element; box;) {
    const { position } = getComputedStyle(box);
    isFixed = position === 'fixed';
    isStuck ||= position === 'sticky';
    // A positioned box escapes the clips between it and its containing block.
    box =
      isFixed || position === 'absolute' ? native(box as HTMLElement).offsetParent : parentOf(box);
    const port = box && scrollportOf(box, axis, box === root);
    if (port) ports.push({ ...port, isStuck });
    if (box && box === root) return ports;
    if (port?.isView) isStuck = false;
  }

  const { scrollingElement, documentElement, body, defaultView } = pageOf(element);
  const page = scrollingElement ?? documentElement;
  const reach = isFixed ? NO_REACH : reachOf(page, axis, flowOf(body ?? page, axis));
  ports.push({ start: 0, end: native(page)[inner], isView: true, ...reach, isStuck });
  const frame = defaultView?.frameElement;
  if (!frame) return ports;
  const shift = native(frame).getBoundingClientRect()[edge] + native(frame)[border];
  const outer = scrollportsOf(frame, axis, root).map((port) => ({
    ...port,
    start: port.start - shift,
    end: port.end - shift,
  }));
  return [...ports, ...outer];
}
