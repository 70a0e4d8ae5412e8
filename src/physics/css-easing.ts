import { cubicBezier, type EasingFunction } from './cubic-bezier.js';
import { clamp, progressOf, round, segmentOf } from './math.js';

/** Small enough that no arithmetic on it overflows. */
const isUsable = (number: number): boolean => Math.abs(number) <= 1e15;

export function steps(count: number, position = 'end'): EasingFunction | undefined {
  const [, side] = /^(?:jump-|(?=start|end))(start|end|both|none)$/.exec(position) ?? [];
  const jumps = count + Number(side === 'both') - Number(side === 'none');
  if (!side || !Number.isInteger(count) || count < 1 || jumps < 1) return;
  const first = Number(side === 'start' || side === 'both');
  return (progress) => clamp((Math.floor(progress * count) + first) / jumps);
}

/** `linear()`, whose stops are each an output with up to two percentages. */
function piecewise(stops: string[]): EasingFunction | undefined {
  const outputs: number[] = [];
  const inputs: number[] = [];
  let placed = -1;
  for (const [index, stop] of stops.entries()) {
    const words = stop.split(/\s+/);
    const shares = words.filter((word) => word.endsWith('%'));
    const output = words.find((word) => !word.endsWith('%'));
    if (!output || words.length - shares.length > 1 || shares.length > 2) return;
    if (!shares.length && !index) shares.push('0%');
    if (!shares.length && index === stops.length - 1) shares.push('100%');
    if (!shares.length) outputs.push(Number(output));
    for (const share of shares) {
      const previous = inputs[placed];
      const input = Math.max(
        round(Number(share.slice(0, -1) || NaN) / 100, 9),
        previous ?? -Infinity,
      );
      // Stops with no percentage spread evenly between their neighbours.
      const gap = outputs.push(Number(output)) - 1 - placed;
      for (let step = 1; step < gap; step++)
        inputs.push(previous + ((input - previous) * step) / gap);
      placed = inputs.push(input) - 1;
    }
  }
  if (stops.length < 2 || ![...inputs, ...outputs].every(isUsable)) return;
  return (progress) => {
    const index = segmentOf(inputs, progress);
    const share = progressOf(progress, inputs[index], inputs[index + 1]);
    return outputs[index] + (outputs[index + 1] - outputs[index]) * share;
  };
}

/** Reads `cubic-bezier()`, `steps()` or `linear()`. */
export function parseEasingFunction(text: string): EasingFunction | undefined {
  const [, name, inside] = /^([a-z-]+)\(([^()]*)\)$/.exec(text.trim().toLowerCase()) ?? [];
  const parts = inside?.split(',').map((part) => part.trim());
  if (!parts?.every(Boolean)) return;
  if (name === 'linear') return piecewise(parts);
  if (name === 'steps' && parts.length < 3) return steps(Number(parts[0]), parts[1]);
  const [x1, y1, x2, y2] = parts.map(Number);
  const isBezier = name === 'cubic-bezier' && parts.length === 4 && isUsable(y1) && isUsable(y2);
  if (isBezier && x1 === clamp(x1) && x2 === clamp(x2)) return cubicBezier(x1, y1, x2, y2);
}
