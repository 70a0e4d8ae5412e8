// What text gets from the elements around it, and a piece that is out of the flow would lack.
import { resolveLength } from '../../dom/layout/lengths.js';
import { native } from '../../dom/native.js';
import { findUp } from '../../dom/tree/nodes.js';

type Styles = Record<string, string>;

/** The nearest element at or above `element` whose background shows through its text. */
export const gradientOf = (element: Element | undefined): Element | undefined =>
  findUp(element, (each) => getComputedStyle(each).backgroundClip.includes('text') && each);

/** The styles that give a piece at `rect` its part of an element's text-shaped background. */
export function gradientStyles(painter: Element, zoom: number): (rect: DOMRect) => Styles {
  const { backgroundImage, backgroundColor, backgroundSize, backgroundPosition } =
    getComputedStyle(painter);
  const box = native(painter).getBoundingClientRect();
  const [width, height] = [box.width / zoom, box.height / zoom];
  const inPixels = (list: string): string[] => {
    // A space inside `calc()` does not end a length.
    const [across, down = 'auto'] = list.split(',')[0].split(/ (?![^(]*\))/);
    return [across, down];
  };
  const size = inPixels(backgroundSize).map(
    (length, axis) => resolveLength(length, axis ? height : width) || (axis ? height : width),
  );
  const origin = inPixels(backgroundPosition).map(
    (length, axis) => resolveLength(length, (axis ? height : width) - size[axis]) || 0,
  );
  return (rect) => ({
    'background-image': backgroundImage,
    'background-color': backgroundColor,
    'background-clip': 'text',
    'background-size': `${size[0]}px ${size[1]}px`,
    'background-position': `${origin[0] + (box.x - rect.x) / zoom}px ${origin[1] + (box.y - rect.y) / zoom}px`,
  });
}

const DECORATION = ['line', 'style', 'color', 'thickness'].map((part) => `text-decoration-${part}`);

/** The underline, or other line, that is drawn over the text of an element. */
export function decorationOf(element: Element): Styles | undefined {
  const found = findUp(element, (each) => {
    const style = getComputedStyle(each);
    // No line is handed down into a box that is apart from the flow.
    const isApart =
      /^inline-/.test(style.display) ||
      /absolute|fixed/.test(style.position) ||
      style.float !== 'none';
    return (style.textDecorationLine !== 'none' || isApart) && style;
  });
  if (found && found.textDecorationLine !== 'none')
    return Object.fromEntries(DECORATION.map((name) => [name, found.getPropertyValue(name)]));
}
