import { ALONG, directionOf, layoutSize, layoutStart, type Axis } from '../../dom/geometry.js';
import { childrenOf } from '../../dom/tree.js';
import { clamp } from '../../physics/math.js';
import { lengthOf } from '../shared/own-scroll.js';

/** The scroll positions, in reading order, at which CSS scroll snapping would hold a scroller. */
export function snapPointsOf(scroller: HTMLElement, axis: Axis): number[] {
  const logical = axis === 'x' ? 'inline' : 'block';
  const viewport = scroller[ALONG[axis].inner];
  const origin = layoutStart(scroller, axis) + scroller[ALONG[axis].border];
  const isFlipped = directionOf(scroller, axis) < 0;
  const sides = (style: CSSStyleDeclaration, property: string): number[] =>
    ['start', 'end'].map((side) => {
      const text = style.getPropertyValue(`${property}-${logical}-${side}`);
      return (parseFloat(text) || 0) * (text.endsWith('%') ? viewport / 100 : 1);
    });
  const padding = sides(getComputedStyle(scroller), 'scroll-padding');

  function pointsIn(parent: HTMLElement): number[] {
    return childrenOf(parent).flatMap((child) => {
      const style = getComputedStyle(child);
      const [block, inline = block] = style.scrollSnapAlign.split(' ');
      const share = ['start', 'center', 'end'].indexOf(axis === 'x' ? inline : block) / 2;
      // What is inside another scroller snaps to that one.
      if (share < 0)
        return style.overflow === 'visible' && style.display !== 'none' ? pointsIn(child) : [];
      const size = layoutSize(child, axis);
      const offset = layoutStart(child, axis) - origin;
      const start = isFlipped ? viewport - offset - size : offset;
      const margin = sides(style, 'scroll-margin');
      const atStart = start - margin[0] - padding[0];
      const atEnd = start + size + margin[1] + padding[1] - viewport;
      return size ? clamp(atStart + (atEnd - atStart) * share, 0, lengthOf(scroller, axis)) : [];
    });
  }

  return [...new Set(pointsIn(scroller))].sort((first, second) => first - second);
}
