import { asFunction } from '../../runtime/function-form.js';
import { motionClockEffect } from './effect.js';

export { MotionClockElement } from './element.js';

/** Slows, speeds up or pauses all the motion inside it. */
export const motionClock = /* @__PURE__ */ asFunction(motionClockEffect);
