import { flowOf, layoutSize, layoutStart } from '../../dom/layout/geometry.js';
import { native } from '../../dom/native.js';
import { scrollingElementOf } from '../../dom/scroll/scrolling-element.js';
import { childrenOf, findUp, isContent, parentOf } from '../../dom/tree/nodes.js';
import { clamp } from '../../physics/math.js';

export interface Slide {
  element: HTMLElement;
  /** With its margins. */
  height: number;
  marginTop: number;
  marginBottom: number;
}

/** A track's children, in its own px. */
export interface Row {
  slides: Slide[];
  /** How far it has to move for each child to be at the start. */
  places: number[];
  overflow: number;
  height: number;
  /** The track's padding and border above the row, and all that its `height` holds beside the row. */
  above: number;
  frame: number;
  direction: number;
}

const px = (...lengths: string[]): number =>
  lengths.reduce((sum, length) => sum + (parseFloat(length) || 0), 0);

/** `addedMargins` are what we have added below the children, to make them equally tall. */
export function measureRow(track: HTMLElement, addedMargins: Map<Element, number>): Row {
  const own = getComputedStyle(track);
  const direction = flowOf(track, 'x');
  const { clientWidth, clientLeft } = native(track);
  const origin = layoutStart(track, 'x') + clientLeft;
  const children = childrenOf(track).filter(
    (child) =>
      isContent(child) &&
      native(child).getClientRects().length &&
      !/absolute|fixed/.test(getComputedStyle(child).position),
  );
  const starts: number[] = [];
  let end = 0;
  const slides = children.map((element) => {
    const style = getComputedStyle(element);
    const [left, width] = [layoutStart(element, 'x') - origin, layoutSize(element, 'x')];
    const start = direction < 0 ? clientWidth - left - width : left;
    const marginTop = px(style.marginTop);
    const marginBottom = px(style.marginBottom) - (addedMargins.get(element) ?? 0);
    starts.push(start);
    end = Math.max(end, start + width + px(style.marginInlineEnd, own.paddingInlineEnd));
    return {
      element,
      marginTop,
      marginBottom,
      height: layoutSize(element, 'y') + marginTop + marginBottom,
    };
  });
  const overflow = end - clientWidth > 1 ? end - clientWidth : 0;
  const above = px(own.paddingTop, own.borderTopWidth);
  return {
    slides,
    places: starts.map((start) => clamp(start - starts[0], 0, overflow)),
    overflow,
    height: Math.max(0, ...slides.map(({ height }) => height)),
    above,
    frame:
      own.boxSizing === 'border-box' ? above + px(own.paddingBottom, own.borderBottomWidth) : 0,
    direction,
  };
}

/** An ancestor inside the scroller whose `overflow` makes `sticky` hold on to it instead. */
export function blockerOf(track: Element, scroller: Element): HTMLElement | undefined {
  const found = findUp(parentOf(track), (box) => {
    const holds = box === scroller || /hidden|auto|scroll/.test(getComputedStyle(box).overflowY);
    return holds && box;
  });
  return found && scrollingElementOf(found) !== scroller ? found : undefined;
}
