import { asFunction } from '../../runtime/function-form.js';
import { dragInertiaEffect } from './effect.js';

export { DragInertiaElement } from './element.js';

/** Can be dragged and thrown, and stretches past its bounds. */
export const dragInertia = /* @__PURE__ */ asFunction(dragInertiaEffect);
