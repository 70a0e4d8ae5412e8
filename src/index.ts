// `springwire`: the whole API. Importing it has no side effects.

export * from './core.js';

export { animate, type AnimateOptions } from './animate/animate.js';
export { bind } from './animate/bind.js';
export { inView, type InViewOptions } from './animate/in-view.js';
export { recordStats, type Stats } from './animate/record-stats.js';
export { resize } from './animate/resize.js';
export { scroll, type ScrollInfo, type ScrollOptions } from './animate/scroll.js';
export type { Keyframes } from './animate/segment.js';
export { sequence, type SequenceOptions, type SequenceStep } from './animate/sequence.js';
export { stagger } from './animate/stagger.js';
export type { Subject } from './animate/subjects.js';
export type { Controls } from './values/playback.js';

export * from './effects/functions.js';
export { registerPreset, type Preset } from './effects/reveal-on-view/presets.js';
export {
  ScrollVelocity,
  type ScrollVelocityOptions,
} from './effects/scroll-velocity/scroll-velocity.js';

export { DragInertiaElement } from './elements/drag-inertia.js';
export { FluidScrollElement } from './elements/fluid-scroll.js';
export { MotionClockElement } from './elements/motion-clock.js';
export { MotionSequenceElement } from './elements/motion-sequence.js';
export { ParallaxLayerElement } from './elements/parallax-layer.js';
export { ParallaxSceneElement } from './elements/parallax-scene.js';
export { PointerPositionElement } from './elements/pointer-position.js';
export { RevealOnViewElement } from './elements/reveal-on-view.js';
export { ScrollProgressElement } from './elements/scroll-progress.js';
export { ScrollVelocityElement } from './elements/scroll-velocity.js';
export { SpringListElement } from './elements/spring-list.js';
export { SpringSizeElement } from './elements/spring-size.js';
export { SpringValueElement } from './elements/spring-value.js';
export { TweenValueElement } from './elements/tween-value.js';

export { scan, type ScanDefaults } from './embed/scan.js';
export { motionAttributes, staggerAttributes } from './embed/viewmotion.js';
export type { MotionAttributesConfig, StaggerAttributesConfig } from './embed/viewmotion.js';
