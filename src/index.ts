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

export * from './components/index.js';
export { registerPreset, type Preset } from './components/reveal-on-view/presets.js';
export {
  ScrollVelocity,
  type ScrollVelocityOptions,
} from './components/scroll-velocity/scroll-velocity.js';

export { DragInertiaElement } from './components/drag-inertia/element.js';
export { FluidScrollElement } from './components/fluid-scroll/element.js';
export { MotionClockElement } from './components/motion-clock/element.js';
export { MotionSequenceElement } from './components/motion-sequence/element.js';
export { ParallaxLayerElement } from './components/parallax-layer/element.js';
export { ParallaxSceneElement } from './components/parallax-scene/element.js';
export { PointerPositionElement } from './components/pointer-position/element.js';
export { RevealOnViewElement } from './components/reveal-on-view/element.js';
export { ScrollProgressElement } from './components/scroll-progress/element.js';
export { ScrollVelocityElement } from './components/scroll-velocity/element.js';
export { SpringListElement } from './components/spring-list/element.js';
export { SpringSizeElement } from './components/spring-size/element.js';
export { SpringValueElement } from './components/spring-value/element.js';
export { TweenValueElement } from './components/tween-value/element.js';

export { scan, type ScanDefaults } from './embed/scan.js';
export { motionAttributes, staggerAttributes } from './embed/viewmotion.js';
export type { MotionAttributesConfig, StaggerAttributesConfig } from './embed/viewmotion.js';
