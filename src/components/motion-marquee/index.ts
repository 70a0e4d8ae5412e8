import { asFunction } from '../../runtime/function-form.js';
import { motionMarqueeEffect } from './effect.js';

export { MotionMarqueeElement } from './element.js';

/** An endless row of its children, which fills any width by itself. */
export const motionMarquee = /* @__PURE__ */ asFunction(motionMarqueeEffect);
