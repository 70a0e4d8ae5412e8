// The list of tags. <smooth-scroll> is not on it, as it needs Lenis and so has a script of its own.
import type { AnyEffect } from '../runtime/effect.js';
import { dragInertiaEffect } from './drag-inertia/effect.js';
import { fluidScrollEffect } from './fluid-scroll/effect.js';
import { motionClockEffect } from './motion-clock/effect.js';
import { motionCycleEffect } from './motion-cycle/effect.js';
import { motionMarqueeEffect } from './motion-marquee/effect.js';
import { motionSequenceEffect } from './motion-sequence/effect.js';
import { parallaxLayerEffect } from './parallax-layer/effect.js';
import { parallaxSceneEffect } from './parallax-scene/effect.js';
import { pointerPositionEffect } from './pointer-position/effect.js';
import { revealOnViewEffect } from './reveal-on-view/effect.js';
import { revealTextEffect } from './reveal-text/effect.js';
import { scrollProgressEffect } from './scroll-progress/effect.js';
import { scrollStepsEffect } from './scroll-steps/effect.js';
import { scrollTrackEffect } from './scroll-track/effect.js';
import { scrollVelocityEffect } from './scroll-velocity/effect.js';
import { springBoxEffect } from './spring-box/effect.js';
import { springListEffect } from './spring-list/effect.js';
import { springSizeEffect } from './spring-size/effect.js';
import { springValueEffect } from './spring-value/effect.js';
import { tweenValueEffect } from './tween-value/effect.js';

/** In the order in which they start: those that offer a context come first, so that others find it. */
export const EFFECTS: AnyEffect[] = [
  motionClockEffect,
  motionSequenceEffect,
  parallaxSceneEffect,
  springValueEffect,
  tweenValueEffect,
  scrollVelocityEffect,
  revealOnViewEffect,
  parallaxLayerEffect,
  scrollProgressEffect,
  pointerPositionEffect,
  dragInertiaEffect,
  fluidScrollEffect,
  springListEffect,
  springSizeEffect,
  revealTextEffect,
  motionMarqueeEffect,
  motionCycleEffect,
  scrollTrackEffect,
  scrollStepsEffect,
  springBoxEffect,
];
