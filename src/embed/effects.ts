import { dragInertiaEffect } from '../effects/drag-inertia/effect.js';
import { fluidScrollEffect } from '../effects/fluid-scroll/effect.js';
import { motionClockEffect } from '../effects/motion-clock/effect.js';
import { motionSequenceEffect } from '../effects/motion-sequence/effect.js';
import { parallaxLayerEffect } from '../effects/parallax-layer/effect.js';
import { parallaxSceneEffect } from '../effects/parallax-scene/effect.js';
import { pointerPositionEffect } from '../effects/pointer-position/effect.js';
import { revealOnViewEffect } from '../effects/reveal-on-view/effect.js';
import { scrollProgressEffect } from '../effects/scroll-progress/effect.js';
import { scrollVelocityEffect } from '../effects/scroll-velocity/effect.js';
import { springListEffect } from '../effects/spring-list/effect.js';
import { springSizeEffect } from '../effects/spring-size/effect.js';
import { springValueEffect } from '../effects/spring-value/effect.js';
import { tweenValueEffect } from '../effects/tween-value/effect.js';
import type { Effect } from '../effects/runtime/effect.js';

/** Those that offer a context come first, so that the others on their element find it. */
export const EFFECTS = [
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
] as unknown as Effect[];
