import { asFunction } from '../../runtime/function-form.js';
import { revealTextEffect } from './effect.js';

export { RevealTextElement } from './element.js';

/** Brings text in by words, lines or letters. */
export const revealText = /* @__PURE__ */ asFunction(revealTextEffect);
