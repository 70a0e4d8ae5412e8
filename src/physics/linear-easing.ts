import type { EasingFunction } from './easing.js';
import { round } from './math.js';

/** How far a line may stray from the easing that it stands for. */
const TOLERANCE = 0.002;
/** Uneven, so that no oscillation can pass through all of them unseen. */
const CHECKPOINTS = [0.047, 0.11, 0.193, 0.3, 0.419, 0.5, 0.577, 0.661, 0.73, 0.827, 0.9];
/** The most lines for an easing that markup asks for, and for one that a script does. */
export const MOST_LINES = { markup: 2 ** 9, script: 2 ** 15 };

/** Any easing as CSS `linear()`, with more stops where it bends more. */
export function toCssEasing(ease: EasingFunction, mostLines = MOST_LINES.markup): string {
  const stops = [`${round(ease(0))}`];
  function trace(start: number, end: number): void {
    const first = ease(start);
    const last = ease(end);
    const strays = (share: number): boolean =>
      Math.abs(ease(start + (end - start) * share) - first - (last - first) * share) > TOLERANCE;
    if (end - start > 1 / mostLines && CHECKPOINTS.some(strays)) {
      trace(start, (start + end) / 2);
      trace((start + end) / 2, end);
    } else stops.push(end < 1 ? `${round(last)} ${round(end * 100)}%` : `${round(last)}`);
  }
  trace(0, 1);
  return `linear(${stops.join(', ')})`;
}
