import { hasOffsets, isBoxless, isMoved } from '../layout/boxes.js';
import { native } from '../native.js';
import { childrenOf } from '../tree/nodes.js';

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
      // The pieces of a text only stand in for what is in the flow.
      if (native(child).matches('slot:empty,[data-sw-pieces]')) continue;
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

/** Whether an observer may miss an element that is laid out in view. */
export const isElusive = (element: Element, mayBeHeldAway?: boolean): boolean =>
  isBoxless(element) ||
  getComputedStyle(element).clipPath !== 'none' ||
  (!!mayBeHeldAway && isMoved(element));
