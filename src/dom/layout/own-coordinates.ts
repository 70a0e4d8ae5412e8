import { native } from '../native.js';
import { parentOf, windowOf } from '../tree/nodes.js';
import type { Axis } from './axes.js';
import { restingRect, zoomOf } from './geometry.js';
import { resolveLength } from './lengths.js';

export type Point = Record<Axis, number>;

export interface OwnCoordinates {
  /** Turns a place in the viewport into the element's own px, counted from its corner. */
  toOwn: DOMMatrix;
  width: number;
  height: number;
}

/** A space between two values, and not one within a `calc()`. */
const BETWEEN_VALUES = /(?<![-+*/,]) (?![-+*/] )/;

/** What a matrix does to directions on the screen. */
const flatten = ({ a, b, c, d }: DOMMatrix): DOMMatrix => new DOMMatrix([a, b, c, d, 0, 0]);

const isShape = (element: Element): element is SVGGraphicsElement =>
  !!native(element as SVGElement).ownerSVGElement && 'getBBox' in element;

/** An element's `rotate`, `scale` and `transform`, as one matrix. */
function transformOf({ display, rotate, scale, transform }: CSSStyleDeclaration): DOMMatrix {
  const matrix = new DOMMatrix();
  if (/^(inline|contents|none|)$/.test(display)) return matrix;
  const axis = rotate.split(' ');
  const angle = axis.pop();
  if (angle !== 'none') {
    matrix.setMatrixValue(axis[1] ? `rotate3d(${axis},${angle})` : `rotate${axis}(${angle})`);
  }
  if (scale !== 'none') matrix.scaleSelf(...scale.split(' ').map(Number));
  return matrix.multiplySelf(new DOMMatrix(transform));
}

/** How an element's ancestors turn and scale it. */
function transformAround(element: Element): DOMMatrix {
  const parent = parentOf(element) as Element | undefined;
  // The top layer is out of their reach.
  if (!parent || native(element).matches(':modal,:popover-open')) return new DOMMatrix();
  const drawing = native(parent as SVGGraphicsElement).getScreenCTM?.();
  return drawing
    ? flatten(drawing).scaleSelf(1 / zoomOf(parent))
    : transformAround(parent).multiplySelf(flatten(transformOf(getComputedStyle(parent))));
}

/** Before zoom was a standard, a box was given in its own zoomed px, less the page's scroll. */
function inViewport(rect: DOMRect, element: Element, zoom: number): DOMRect {
  if (native(element).currentCSSZoom) return rect;
  const { scrollX, scrollY } = windowOf(element);
  return new DOMRect(
    (rect.x + scrollX) * zoom - scrollX,
    (rect.y + scrollY) * zoom - scrollY,
    rect.width * zoom,
    rect.height * zoom,
  );
}

/** An element's box in the viewport's px. */
export const screenRect = (element: Element): DOMRect =>
  inViewport(native(element).getBoundingClientRect(), element, zoomOf(element));

/** How far an element's own transforms carry its centre. */
function shiftOf(style: CSSStyleDeclaration, own: DOMMatrix, width: number, height: number): Point {
  const [across, down = ''] =
    style.display === 'inline' ? [''] : style.translate.split(BETWEEN_VALUES);
  const [left, top] = style.transformOrigin.split(' ').map(parseFloat);
  const arm = { x: width / 2 - left, y: height / 2 - top };
  const { x, y } = own.transformPoint(arm);
  return {
    x: x - arm.x + resolveLength(across, width),
    y: y - arm.y + resolveLength(down, height),
  };
}

/**
 * Reads how the viewport lies over an element, whatever around it is scrolled, transformed or
 * zoomed. With `isResting` its own transforms are left out, so the px are those of its `translate`.
 * Gives nothing for an element that takes up no part of the screen.
 */
export function ownCoordinates(element: Element, isResting = false): OwnCoordinates | undefined {
  if (!native(element).getClientRects().length) return;
  const style = getComputedStyle(element);
  const own = transformOf(style);
  const zoom = zoomOf(element);
  const around = transformAround(element).scaleSelf(zoom);
  const isFlat = own.is2D && !isShape(element);
  // Taking the transforms off is the last resort: a scroller that they lengthen would jump back.
  const isStripped = isResting && !isFlat;
  const box = isStripped ? restingRect(element) : native(element).getBoundingClientRect();
  const rect = inViewport(box, element, zoom);
  const { offsetWidth, offsetHeight, clientWidth, clientHeight } = native(element as HTMLElement);
  const { width, height } = isShape(element)
    ? element.getBBox()
    : { width: offsetWidth ?? clientWidth, height: offsetHeight ?? clientHeight };

  // A perspective around it shows only in its size, once that is off by more than rounding.
  const { a, c } = around.multiply(own);
  const expected = Math.abs(a) * width + Math.abs(c) * height;
  if (isFlat && expected && Math.abs(rect.width - expected) > Math.abs(a) + Math.abs(c))
    around.scaleSelf(rect.width / expected);

  const shift = isResting && isFlat ? shiftOf(style, own, width, height) : { x: 0, y: 0 };
  const toOwn = new DOMMatrix()
    .translateSelf(rect.x + rect.width / 2, rect.y + rect.height / 2)
    .multiplySelf(isResting ? around : around.multiply(flatten(own)))
    .translateSelf(-width / 2 - shift.x, -height / 2 - shift.y)
    .invertSelf();
  return Number.isNaN(toOwn.e) ? undefined : { toOwn, width, height };
}

/** The upright box around what a matrix makes of a box. */
export function mapBox(
  matrix: DOMMatrix,
  x: number,
  y: number,
  width: number,
  height: number,
): DOMRect {
  const corners = [x, x + width].flatMap((x) =>
    [y, y + height].map((y) => matrix.transformPoint({ x, y })),
  );
  return new DOMQuad(...corners).getBounds();
}
