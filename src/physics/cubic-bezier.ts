import { bisect, clamp } from './math.js';

export type EasingFunction = (progress: number) => number;

export function cubicBezier(x1: number, y1: number, x2: number, y2: number): EasingFunction {
  const along = (first: number, second: number, at: number): number =>
    3 * at * (1 - at) * ((1 - at) * first + at * second) + at ** 3;
  return (progress) => {
    if (progress <= 0 || progress >= 1) return clamp(progress);
    return along(
      y1,
      y2,
      bisect((at) => along(x1, x2, at) >= progress, 1),
    );
  };
}

export const easeOut = /* @__PURE__ */ cubicBezier(0, 0, 0.58, 1);
