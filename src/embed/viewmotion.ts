// The markup of the `viewmotion` package, which works here unchanged.
import { batch } from '../dom/batch.js';
import { native } from '../dom/native.js';
import { MOTION_TAG } from '../dom/tree/marks.js';
import { time } from '../options/kinds.js';
import { createValues, option } from '../options/option.js';
import { holdsObject } from '../options/pairs.js';
import { readMarkup } from '../options/read-markup.js';
import type { Adapter } from '../runtime/effect.js';
import type { Host } from '../runtime/host.js';
import { warnOnce } from '../runtime/warnings.js';

export const STAGGER = 'data-stagger';

export const staggerOptions = { delay: option(time, 0), step: option(time, 80) };

/** Other libraries use these attributes too, but never for an object. */
export function objectIn(element: Element, attribute: string): string | undefined {
  const text = native(element).getAttribute(attribute);
  return text && holdsObject(text) ? text : undefined;
}

/** The nearest `data-stagger` above an element, as it now stands. */
export function groupOf(child: Element): ReturnType<NonNullable<Adapter['group']>> {
  const element = native(native(child).parentElement)?.closest(`[${STAGGER}]`);
  const text = element && objectIn(element, STAGGER);
  if (!text) return;
  const values = createValues(staggerOptions);
  const warn = (message: string): void => warnOnce(element, MOTION_TAG, message);
  readMarkup(text, { attribute: STAGGER, table: staggerOptions, warn }, values);
  return { element, delay: values.delay, step: values.step };
}

/**
 * viewmotion's style sheet hides an element until it has this class, and then plays an entrance of
 * its own. That one is skipped. The class goes when the effect ends.
 */
export function appeaseOldSheet(host: Host): void {
  const { element, styles } = host;
  let running: Animation[];

  function readStarted(): void {
    const started = native(element)
      .getAnimations()
      .filter((each) => 'animationName' in each && !running.includes(each))
      .filter((each) => each.effect!.getComputedTiming().endTime !== Infinity);
    batch.write(() => started.forEach((each) => each.finish()));
  }

  function addClass(): void {
    if (host.isDestroyed) return;
    styles.mark(element, '.motion-in', true);
    batch.read(readStarted);
  }

  batch.read(() => {
    running = native(element).getAnimations();
    batch.write(addClass);
  });
}
