// What each tag adds to `springwire`: its element class and its function.
export * from './drag-inertia/index.js';
export * from './fluid-scroll/index.js';
export * from './motion-clock/index.js';
export * from './motion-sequence/index.js';
export * from './parallax-layer/index.js';
export * from './parallax-scene/index.js';
export * from './pointer-position/index.js';
export * from './reveal-on-view/index.js';
export * from './scroll-progress/index.js';
export * from './scroll-velocity/index.js';
export * from './spring-list/index.js';
export * from './spring-size/index.js';
export * from './spring-value/index.js';
export * from './tween-value/index.js';
