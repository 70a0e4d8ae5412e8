import { checkFunction, checkObject, refuse } from '../checks/check.js';
import { between } from '../checks/numbers.js';
import { stopAll, type Stop } from '../dom/subscriptions.js';
import { isElement } from '../dom/tree/nodes.js';
import { watchExactVisibility } from '../dom/view/exact-visibility.js';
import type { ViewOptions } from '../dom/view/intersections.js';
import { toElements, type Subject } from './subjects.js';

export type InViewOptions = ViewOptions;

const MARGIN = /^(-?[\d.]{1,15}(px|%)( +|$)){1,4}$/;

/** Calls back as each element enters the view: once, or each time if it returns a leave handler. */
export function inView(
  subject: Subject,
  onEnter: (element: Element) => unknown,
  options: InViewOptions = {},
): Stop {
  const { root, margin = '0px', threshold = 0 } = checkObject('options', options);
  checkFunction('fn', onEnter);
  between(0, 1)('threshold', threshold);
  if (root && !isElement(root)) refuse('root', root, 'an element');
  if (!MARGIN.test(margin)) refuse('margin', margin, 'one to four lengths in px or %');

  const stops = toElements(subject).map((element) => {
    let onLeave: unknown;
    const { stop } = watchExactVisibility(element, { root, margin, threshold }, (viewState) => {
      if ((viewState === 'in') === !!onLeave) return;
      if (typeof onLeave === 'function') {
        const leave = onLeave;
        onLeave = undefined;
        leave(element);
      } else if (typeof (onLeave = onEnter(element)) !== 'function') stop();
    });
    return stop;
  });
  return stopAll(...stops);
}
