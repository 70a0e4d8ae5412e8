import { asFunction } from '../../runtime/function-form.js';
import { springBoxEffect } from './effect.js';

export { SpringBoxElement } from './element.js';

/** Takes the place and size of another element, by spring. */
export const springBox = /* @__PURE__ */ asFunction(springBoxEffect);
