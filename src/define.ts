// `springwire/define`: registers every tag but <smooth-scroll>, and starts the data-* form.
import { DragInertiaElement } from './components/drag-inertia/element.js';
import { FluidScrollElement } from './components/fluid-scroll/element.js';
import { MotionClockElement } from './components/motion-clock/element.js';
import { MotionSequenceElement } from './components/motion-sequence/element.js';
import { ParallaxLayerElement } from './components/parallax-layer/element.js';
import { ParallaxSceneElement } from './components/parallax-scene/element.js';
import { PointerPositionElement } from './components/pointer-position/element.js';
import { RevealOnViewElement } from './components/reveal-on-view/element.js';
import { ScrollProgressElement } from './components/scroll-progress/element.js';
import { ScrollVelocityElement } from './components/scroll-velocity/element.js';
import { SpringListElement } from './components/spring-list/element.js';
import { SpringSizeElement } from './components/spring-size/element.js';
import { SpringValueElement } from './components/spring-value/element.js';
import { TweenValueElement } from './components/tween-value/element.js';
import { arrive } from './dom/tree/load.js';
import { scan } from './embed/scan.js';
import { canRun, register } from './runtime/register.js';

/** Marks a page that a copy of Springwire already serves. */
const SERVED = Symbol.for('springwire');

if (canRun() && !(SERVED in document)) {
  Object.assign(document, { [SERVED]: true });
  arrive(() => {
    // Those that offer a context come first, so that what is inside them finds it.
    register(
      MotionClockElement,
      MotionSequenceElement,
      ParallaxSceneElement,
      SpringValueElement,
      TweenValueElement,
      ScrollVelocityElement,
      RevealOnViewElement,
      ParallaxLayerElement,
      ScrollProgressElement,
      PointerPositionElement,
      DragInertiaElement,
      FluidScrollElement,
      SpringListElement,
      SpringSizeElement,
    );
    scan();
  });
}

export type * from './index.js';
