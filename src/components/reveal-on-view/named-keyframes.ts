import { native } from '../../dom/native.js';
import { removeIf } from '../../dom/styles/ledger.js';
import { WAITING } from '../../dom/tree/marks.js';

/** Lets the browser find an `@keyframes`, by running it for an instant beside the author's own. */
export function readKeyframes<Result>(
  element: Element,
  name: string,
  read: (effect: KeyframeEffect) => Result,
): Result | undefined {
  const { style } = native(element as HTMLElement);
  const { cssText } = style;
  // The browser fills in a missing keyframe from the present styles, which must not be ours.
  const isWaiting = native(element).hasAttribute(WAITING);
  native(element).removeAttribute(WAITING);
  style.animationName = `${getComputedStyle(element).animationName}, ${CSS.escape(name)}`;
  style.animationFillMode = 'both';
  style.animationTimingFunction = 'linear';
  const found = native(element)
    .getAnimations()
    .find((each) => (each as CSSAnimation).animationName === name);
  const result = found && read(found.effect as KeyframeEffect);
  style.cssText = cssText;
  removeIf(element, 'style', '');
  native(element).toggleAttribute(WAITING, isWaiting);
  return result;
}
