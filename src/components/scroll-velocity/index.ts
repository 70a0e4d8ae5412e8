import { asFunction } from '../../runtime/function-form.js';
import { scrollVelocityEffect } from './effect.js';

export { ScrollVelocityElement } from './element.js';
export { ScrollVelocity, type ScrollVelocityOptions } from './scroll-velocity.js';

/** Turns the speed of scrolling into CSS variables. */
export const scrollVelocity = /* @__PURE__ */ asFunction(scrollVelocityEffect);
