import { refuse } from '../checks/check.js';
import { lookUp } from '../checks/keyword.js';
import { parseEasingFunction, steps } from './css-easing.js';
import { cubicBezier, type EasingFunction } from './cubic-bezier.js';

export type { EasingFunction };

/** Any CSS easing, the name of one of `easings`, or a function. */
export type Easing = string | EasingFunction;

/** Four parabolas, each a quarter as high as the one after it. */
function bounceIn(progress: number): number {
  const arc = (centre: number, height: number): number => height - (2.75 * progress - centre) ** 2;
  return Math.max(arc(2.75, 1), arc(1.25, 1 / 4), arc(0.5, 1 / 16), arc(0.125, 1 / 64));
}

const FAMILIES = {
  Quad: (progress) => progress ** 2,
  Cubic: (progress) => progress ** 3,
  Quart: (progress) => progress ** 4,
  Quint: (progress) => progress ** 5,
  Sine: (progress) => 1 - Math.cos((progress * Math.PI) / 2),
  Expo: (progress) => 2 ** (10 * progress - 10),
  Circ: (progress) => 1 - Math.sqrt(1 - progress ** 2),
  Back: (progress) => progress ** 2 * (2.70158 * progress - 1.70158),
  Elastic: (progress) => 2 ** (10 * progress - 10) * Math.cos(((progress - 1) * Math.PI) / 0.15),
  Bounce: bounceIn,
} satisfies Record<string, EasingFunction>;

type EasingName =
  | `ease${'In' | 'Out' | 'InOut'}${keyof typeof FAMILIES | ''}`
  | 'linear'
  | 'ease'
  | 'stepStart'
  | 'stepEnd';

function createEasings(): Record<EasingName, EasingFunction> {
  const all: Record<string, EasingFunction> = {
    linear: (progress) => progress,
    ease: cubicBezier(0.25, 0.1, 0.25, 1),
    easeIn: cubicBezier(0.42, 0, 1, 1),
    easeOut: cubicBezier(0, 0, 0.58, 1),
    easeInOut: cubicBezier(0.42, 0, 0.58, 1),
    stepStart: steps(1, 'start')!,
    stepEnd: steps(1)!,
  };
  for (const [name, shape] of Object.entries(FAMILIES)) {
    const easeIn: EasingFunction = (progress) =>
      progress <= 0 ? 0 : progress >= 1 ? 1 : shape(progress);
    all[`easeIn${name}`] = easeIn;
    all[`easeOut${name}`] = (progress) => 1 - easeIn(1 - progress);
    all[`easeInOut${name}`] = (progress) =>
      progress < 0.5 ? easeIn(2 * progress) / 2 : 1 - easeIn(2 - 2 * progress) / 2;
  }
  return all;
}

export const easings: Readonly<Record<EasingName, EasingFunction>> =
  /* @__PURE__ */ createEasings();

export function parseEasing(easing: unknown, name = 'easing'): EasingFunction {
  if (typeof easing === 'function') return easing as EasingFunction;
  const parsed =
    typeof easing === 'string' && (parseEasingFunction(easing) ?? lookUp(easings, easing));
  return parsed || refuse(name, easing, 'a CSS easing, or a name such as easeInQuad');
}
