import { asFunction } from '../../runtime/function-form.js';
import { springSizeEffect } from './effect.js';

export { SpringSizeElement } from './element.js';

/** Follows the size of its content by spring. */
export const springSize = /* @__PURE__ */ asFunction(springSizeEffect);
