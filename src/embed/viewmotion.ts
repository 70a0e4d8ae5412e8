// The markup of the `viewmotion` package, which works here unchanged.
import { options as revealOptions } from '../components/reveal-on-view/options.js';
import { batch } from '../dom/batch.js';
import { native } from '../dom/native.js';
import { time } from '../options/kinds.js';
import { createValues, option, type Inputs } from '../options/option.js';
import type { Adapter } from '../runtime/effect.js';
import type { Host } from '../runtime/host.js';
import { readInputs } from '../runtime/start.js';
import { warnOnce } from '../runtime/warnings.js';
import { holdsObject } from './pairs.js';
import { readMarkup } from './read-markup.js';

export const MOTION = 'data-motion';
export const STAGGER = 'data-stagger';

const staggerOptions = { delay: option(time, 0), step: option(time, 80) };

export type MotionAttributesConfig = Pick<
  Inputs<typeof revealOptions>,
  'preset' | 'delay' | 'duration' | 'once'
>;
export type StaggerAttributesConfig = Inputs<typeof staggerOptions>;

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
  const warn = (message: string): void => warnOnce(element, 'reveal-on-view', message);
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

/** The `data-motion` attribute for a config, to spread in a template. */
export function motionAttributes(config: MotionAttributesConfig = {}): { 'data-motion': string } {
  return { [MOTION]: JSON.stringify(readInputs(revealOptions, config)) };
}

/** The `data-stagger` attribute for a config, to spread in a template. */
export function staggerAttributes(config: StaggerAttributesConfig = {}): {
  'data-stagger': string;
} {
  return { [STAGGER]: JSON.stringify(readInputs(staggerOptions, config)) };
}
