import { refuse } from '../checks/check.js';
import { checkCount, checkNumber } from '../checks/numbers.js';
import { loop } from '../frame/loop.js';
import type { Curve } from '../physics/curve.js';
import { decayCurve, type DecayOptions } from '../physics/decay.js';
import { inertiaCurve } from '../physics/inertia.js';
import type { SpringSettings } from '../physics/settings.js';
import { springCurve, type SpringOptions } from '../physics/spring.js';
import { tweenCurve, type TweenOptions } from '../physics/tween.js';
import { isSame } from '../values/signal.js';
import { stream, type StreamInit } from './stream.js';

export interface TweenStreamOptions extends TweenOptions {
  /** The number of extra runs, each the other way. */
  yoyo?: number;
}

export interface InertiaOptions extends DecayOptions, SpringSettings {
  min?: number;
  max?: number;
}

/** Runs a curve. When a prop changes, a new curve goes on from where the old one is. */
function along<Props extends object>(
  makeCurve: (props: Props) => Curve,
  waitsForInputs = false,
): StreamInit<Props, number> {
  return ({ initialProps, complete, inputsAreDone }) => {
    let curve = makeCurve(initialProps);
    let seen = Object.values(initialProps);
    let time = 0;
    let hasBegun = false;
    return (props, { delta }) => {
      if (!isSame(Object.values(props), seen)) {
        const { value: from, velocity } = curve.at(time);
        // At any other power, a decay would gain or lose speed each time.
        const power = ((props as DecayOptions).timeConstant ?? 350) / 1000;
        curve = makeCurve(hasBegun ? { ...props, from, velocity, power } : props);
        seen = Object.values(props);
        time = 0;
      }
      hasBegun = true;
      time += delta;
      const { value, done } = curve.at(loop.skipAnimations ? Infinity : time);
      if (done && (!waitsForInputs || inputsAreDone())) complete();
      return value;
    };
  };
}

function coastWithin({ min, max, ...props }: InertiaOptions): Curve {
  const low = min === undefined || min === -Infinity ? -Infinity : checkNumber('min', min);
  const high = max === undefined || max === Infinity ? Infinity : checkNumber('max', max);
  if (low > high) refuse('min', min, `at most max, which is ${max}`);
  return inertiaCurve(decayCurve(props), low, high, props);
}

/** A spring as a stream. It completes only after the streams among its props. */
export const spring = /* @__PURE__ */ stream(
  /* @__PURE__ */ along<SpringOptions>(springCurve, true),
);

export const decay = /* @__PURE__ */ stream(/* @__PURE__ */ along<DecayOptions>(decayCurve));

/** A decay that springs back to `min` or `max`. */
export const inertia = /* @__PURE__ */ stream(/* @__PURE__ */ along(coastWithin));

export const tween = /* @__PURE__ */ stream<TweenStreamOptions, number>(
  ({ initialProps, complete }) => {
    tweenCurve(initialProps);
    checkCount('yoyo', initialProps.yoyo ?? 0);
    let time = 0;
    return ({ from = 0, to = 1, yoyo = 0, ...timing }, { delta }) => {
      const { duration } = tweenCurve(timing);
      time += delta;
      const isDone = loop.skipAnimations || !duration || time >= duration * (yoyo + 1);
      const lastRun = yoyo === Infinity ? 0 : yoyo;
      const run = isDone ? lastRun : Math.floor(time / duration);
      const ends = run % 2 ? { from: to, to: from } : { from, to };
      if (isDone) complete();
      return tweenCurve({ ...timing, ...ends }).at(isDone ? duration : time % duration).value;
    };
  },
);
