// A background that shows through text does not reach text that is out of the flow, or moved.
import { resolveLength } from '../layout/lengths.js';
import { native } from '../native.js';
import { findUp } from '../tree/nodes.js';

export type Styles = Record<string, string>;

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
