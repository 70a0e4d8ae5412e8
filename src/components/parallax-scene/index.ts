import { asFunction } from '../../runtime/function-form.js';
import { parallaxSceneEffect } from './effect.js';

export { ParallaxSceneElement } from './element.js';

/** A scroller that is a number of pages long, for parallax layers to sit in. */
export const parallaxScene = /* @__PURE__ */ asFunction(parallaxSceneEffect);
