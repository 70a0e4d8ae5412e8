import type { Styles } from '../../dom/styles/text-gradient.js';
import { findUp } from '../../dom/tree/nodes.js';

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
