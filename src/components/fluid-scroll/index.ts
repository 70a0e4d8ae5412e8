import { asFunction } from '../../runtime/start.js';
import { fluidScrollEffect } from './effect.js';

export { FluidScrollElement } from './element.js';

/** A native scroller that a mouse can also drag and fling. */
export const fluidScroll = /* @__PURE__ */ asFunction(fluidScrollEffect);
