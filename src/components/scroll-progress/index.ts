import { asFunction } from '../../runtime/function-form.js';
import { scrollProgressEffect } from './effect.js';

export { ScrollProgressElement } from './element.js';

/** Reports its way through the viewport, or the whole scroller's. */
export const scrollProgress = /* @__PURE__ */ asFunction(scrollProgressEffect);
