// Each tag as a function, for ordinary elements.
import { asFunction } from '../runtime/start.js';
import { dragInertiaEffect } from './drag-inertia/effect.js';
import { fluidScrollEffect } from './fluid-scroll/effect.js';
import { motionClockEffect } from './motion-clock/effect.js';
import { motionSequenceEffect } from './motion-sequence/effect.js';
import { parallaxLayerEffect } from './parallax-layer/effect.js';
import { parallaxSceneEffect } from './parallax-scene/effect.js';
import { pointerPositionEffect } from './pointer-position/effect.js';
import { revealOnViewEffect } from './reveal-on-view/effect.js';
import { scrollProgressEffect } from './scroll-progress/effect.js';
import { scrollVelocityEffect } from './scroll-velocity/effect.js';
import { springListEffect } from './spring-list/effect.js';
import { springSizeEffect } from './spring-size/effect.js';
import { springValueEffect } from './spring-value/effect.js';
import { tweenValueEffect } from './tween-value/effect.js';

/** Moves a value to its target by spring, and writes it as a CSS property. */
export const springValue = /* @__PURE__ */ asFunction(springValueEffect);

/** Runs through values in a set time, or as another tag scrubs it. */
export const tweenValue = /* @__PURE__ */ asFunction(tweenValueEffect);

/** Turns the speed of scrolling into CSS variables. */
export const scrollVelocity = /* @__PURE__ */ asFunction(scrollVelocityEffect);

/** Brings content in as it enters the viewport. */
export const revealOnView = /* @__PURE__ */ asFunction(revealOnViewEffect);

/** Moves slower or faster than the page scrolls. */
export const parallaxLayer = /* @__PURE__ */ asFunction(parallaxLayerEffect);

/** A scroller that is a number of pages long, for parallax layers to sit in. */
export const parallaxScene = /* @__PURE__ */ asFunction(parallaxSceneEffect);

/** Reports its way through the viewport, or the whole scroller's. */
export const scrollProgress = /* @__PURE__ */ asFunction(scrollProgressEffect);

/** Turns the pointer's place, hover and press into springs. */
export const pointerPosition = /* @__PURE__ */ asFunction(pointerPositionEffect);

/** Can be dragged and thrown, and stretches past its bounds. */
export const dragInertia = /* @__PURE__ */ asFunction(dragInertiaEffect);

/** A native scroller that a mouse can also drag and fling. */
export const fluidScroll = /* @__PURE__ */ asFunction(fluidScrollEffect);

/** Lets its children enter, leave and glide to their places. */
export const springList = /* @__PURE__ */ asFunction(springListEffect);

/** Follows the size of its content by spring. */
export const springSize = /* @__PURE__ */ asFunction(springSizeEffect);

/** Plays the value tags and reveals inside it, one after another. */
export const motionSequence = /* @__PURE__ */ asFunction(motionSequenceEffect);

/** Slows, speeds up or pauses all the motion inside it. */
export const motionClock = /* @__PURE__ */ asFunction(motionClockEffect);
