import { loop } from '../frame/loop.js';

/** Longer paths would need too many keyframes to be worth it. */
const LONGEST = 6000;
const SAMPLE_INTERVAL = 1000 / 60;

/** Whether the compositor can take over a finished path on this property. */
export function canOffload(property: string, duration: number): boolean {
  const isComposited = /^(translate|scale|rotate|transform|opacity)$/.test(property);
  return isComposited && duration > 0 && duration <= LONGEST && !loop.manual;
}

/** A Web Animation that shows `valueAt(ms)` for each moment up to `duration`. */
export function trace(
  element: Element,
  property: string,
  duration: number,
  valueAt: (ms: number) => string,
  composite?: CompositeOperation,
): Animation {
  const count = Math.ceil(Math.min(duration, LONGEST) / SAMPLE_INTERVAL);
  const values = Array.from({ length: count + 1 }, (_, index) =>
    valueAt((duration * index) / count),
  );
  return element.animate({ [property]: values }, { duration, composite, fill: 'both' });
}
