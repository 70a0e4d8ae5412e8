import { asFunction } from '../../runtime/function-form.js';
import { springListEffect } from './effect.js';

export { SpringListElement } from './element.js';

/** Lets its children enter, leave and glide to their places. */
export const springList = /* @__PURE__ */ asFunction(springListEffect);
