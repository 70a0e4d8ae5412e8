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

export { scan, type ScanDefaults } from './embed/scan.js';
export { motionAttributes, staggerAttributes } from './embed/viewmotion-attributes.js';
export type {
  MotionAttributesConfig,
  StaggerAttributesConfig,
} from './embed/viewmotion-attributes.js';
