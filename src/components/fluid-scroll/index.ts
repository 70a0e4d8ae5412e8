import { asFunction } from '../../runtime/function-form.js';
import { fluidScrollEffect } from './effect.js';

export { FluidScrollElement } from './element.js';

/** A native scroller that a mouse can also drag and fling. */
export const fluidScroll = /* @__PURE__ */ asFunction(fluidScrollEffect);
