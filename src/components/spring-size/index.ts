import { asFunction } from '../../runtime/start.js';
import { springSizeEffect } from './effect.js';

export { SpringSizeElement } from './element.js';

/** Follows the size of its content by spring. */
export const springSize = /* @__PURE__ */ asFunction(springSizeEffect);
