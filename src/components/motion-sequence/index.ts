import { asFunction } from '../../runtime/function-form.js';
import { motionSequenceEffect } from './effect.js';

export { MotionSequenceElement } from './element.js';

/** Plays the value tags and reveals inside it, one after another. */
export const motionSequence = /* @__PURE__ */ asFunction(motionSequenceEffect);
