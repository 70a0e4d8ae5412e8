import { asFunction } from '../../runtime/function-form.js';
import { tweenValueEffect } from './effect.js';

export { TweenValueElement } from './element.js';

/** Runs through values in a set time, or as another tag scrubs it. */
export const tweenValue = /* @__PURE__ */ asFunction(tweenValueEffect);
