// `springwire/define`: registers every tag but <smooth-scroll>, and starts the data-* form.
import { arrive } from './dom/load.js';
import { DragInertiaElement } from './elements/drag-inertia.js';
import { FluidScrollElement } from './elements/fluid-scroll.js';
import { MotionClockElement } from './elements/motion-clock.js';
import { MotionSequenceElement } from './elements/motion-sequence.js';
import { ParallaxLayerElement } from './elements/parallax-layer.js';
import { ParallaxSceneElement } from './elements/parallax-scene.js';
import { PointerPositionElement } from './elements/pointer-position.js';
import { RevealOnViewElement } from './elements/reveal-on-view.js';
import { ScrollProgressElement } from './elements/scroll-progress.js';
import { ScrollVelocityElement } from './elements/scroll-velocity.js';
import { SpringListElement } from './elements/spring-list.js';
import { SpringSizeElement } from './elements/spring-size.js';
import { SpringValueElement } from './elements/spring-value.js';
import { TweenValueElement } from './elements/tween-value.js';
import { canRun, register } from './elements/register.js';
import { scan } from './embed/scan.js';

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
