import { ALONG, type Axis } from '../../dom/layout/axes.js';
import { directionOf, flowOf, layoutSize, layoutStart } from '../../dom/layout/geometry.js';
import { resolveLength } from '../../dom/layout/lengths.js';
import { native } from '../../dom/native.js';
import { childrenOf } from '../../dom/tree/nodes.js';
import { lengthOf } from '../../dom/scroll/overflow.js';
import { clamp } from '../../physics/math.js';

const SIDES = { x: ['left', 'right'], y: ['top', 'bottom'] };

/** The scroll positions, counted from where it starts, at which CSS scroll snapping would hold a scroller. */
export function snapPointsOf(scroller: HTMLElement, axis: Axis): number[] {
  const own = getComputedStyle(scroller);
  const isInline = (axis === 'x') === own.writingMode.startsWith('horizontal');
  // An alignment's `start` follows the writing, even where a flex container reverses the scrolling.
  const startsAtFarSide = flowOf(scroller, axis) < 0;
  const direction = directionOf(scroller, axis);
  const viewport = native(scroller)[ALONG[axis].inner];
  const origin = layoutStart(scroller, axis) + native(scroller)[ALONG[axis].border];
  const sides = (style: CSSStyleDeclaration, property: string): number[] =>
    SIDES[axis].map((side) =>
      resolveLength(style.getPropertyValue(`${property}-${side}`), viewport),
    );
  const padding = sides(own, 'scroll-padding');

  function pointsIn(parent: HTMLElement): number[] {
    return childrenOf(parent).flatMap((child) => {
      const style = getComputedStyle(child);
      const [block, inline = block] = style.scrollSnapAlign.split(' ');
      const share = ['start', 'center', 'end'].indexOf(isInline ? inline : block) / 2;
      // What is inside another scroller snaps to that one.
      if (share < 0)
        return style.overflow === 'visible' && style.display !== 'none' ? pointsIn(child) : [];
      const size = layoutSize(child, axis);
      const start = layoutStart(child, axis) - origin;
      const margin = sides(style, 'scroll-margin');
      const near = start - margin[0] - padding[0];
      const far = start + size + margin[1] + padding[1] - viewport;
      const position = near + (far - near) * (startsAtFarSide ? 1 - share : share);
      return size ? clamp(position * direction, 0, lengthOf(scroller, axis)) : [];
    });
  }

  return [...new Set(pointsIn(scroller))].sort((first, second) => first - second);
}
