import { asFunction } from '../../runtime/function-form.js';
import { pointerPositionEffect } from './effect.js';

export { PointerPositionElement } from './element.js';

/** Turns the pointer's place, hover and press into springs. */
export const pointerPosition = /* @__PURE__ */ asFunction(pointerPositionEffect);
