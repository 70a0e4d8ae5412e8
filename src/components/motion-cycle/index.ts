import { asFunction } from '../../runtime/function-form.js';
import { motionCycleEffect } from './effect.js';

export { MotionCycleElement } from './element.js';

/** Shows its children one at a time, in turn. */
export const motionCycle = /* @__PURE__ */ asFunction(motionCycleEffect);
