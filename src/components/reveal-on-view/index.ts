import { asFunction } from '../../runtime/function-form.js';
import { revealOnViewEffect } from './effect.js';

export { RevealOnViewElement } from './element.js';
export { registerPreset, type Preset } from './keyframes.feature.js';

/** Brings content in as it enters the viewport. */
export const revealOnView = /* @__PURE__ */ asFunction(revealOnViewEffect);
