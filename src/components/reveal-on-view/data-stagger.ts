// The `data-stagger` of the `viewmotion` package, around reveals that are to enter in turn.
import { native } from '../../dom/native.js';
import { MOTION_TAG, STAGGER } from '../../dom/tree/marks.js';
import { time } from '../../options/kinds.js';
import { createValues, option } from '../../options/option.js';
import { objectIn, readMarkup } from '../../options/read-markup.js';
import { warnOnce } from '../../runtime/warnings.js';

export const staggerOptions = { delay: option(time, 0), step: option(time, 80) };

/** The nearest one above an element, if it is meant for us. */
function staggerAround(child: Element): Element | undefined {
  const element = native(native(child).parentElement)?.closest(`[${STAGGER}]`);
  return element && objectIn(element, STAGGER) ? element : undefined;
}

/** The group that an element enters with, as it now stands. */
export function groupOf(
  child: Element,
): { element: Element; delay: number; step: number } | undefined {
  const element = staggerAround(child);
  if (!element) return;
  const values = createValues(staggerOptions);
  const warn = (message: string): void => warnOnce(element, MOTION_TAG, message);
  readMarkup(
    objectIn(element, STAGGER)!,
    { attribute: STAGGER, table: staggerOptions, warn },
    values,
  );
  return { element, delay: values.delay, step: values.step };
}
