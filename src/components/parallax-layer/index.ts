import { asFunction } from '../../runtime/function-form.js';
import { parallaxLayerEffect } from './effect.js';

export { ParallaxLayerElement } from './element.js';

/** Moves slower or faster than the page scrolls. */
export const parallaxLayer = /* @__PURE__ */ asFunction(parallaxLayerEffect);
