import { asFunction } from '../../runtime/function-form.js';
import { springValueEffect } from './effect.js';

export { SpringValueElement } from './element.js';

/** Moves a value to its target by spring, and writes it as a CSS property. */
export const springValue = /* @__PURE__ */ asFunction(springValueEffect);
