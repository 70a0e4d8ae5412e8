import { asFunction } from '../../runtime/function-form.js';
import { scrollStepsEffect } from './effect.js';

export { ScrollStepsElement } from './element.js';

/** Marks which of its children the visitor has reached. */
export const scrollSteps = /* @__PURE__ */ asFunction(scrollStepsEffect);
