// `springwire/core`: physics, the frame loop and values. It needs no DOM.

export { clock, type Clock } from './frame/clock.js';
export { advance, configure, type Configuration } from './frame/control.js';
export { cancelFrame, frame, type FrameData } from './frame/loop.js';

export type { Curve, CurvePoint } from './physics/curve.js';
export { decayCurve, flingCurve, slideCurve } from './physics/decay.js';
export type { DecayOptions, FlingOptions, SlideOptions } from './physics/decay.js';
export { easings, type Easing, type EasingFunction } from './physics/easing.js';
export { rubberBand, unRubberBand } from './physics/rubber-band.js';
export { registerSpring } from './physics/settings.js';
export { springPresets } from './physics/spring-presets.js';
export type { Settings, SpringSettings } from './physics/settings.js';
export { springEasing } from './physics/spring-easing.js';
export { springCurve, type SpringOptions } from './physics/spring.js';
export { tweenCurve, type TweenOptions } from './physics/tween.js';
export { VelocityTracker, type VelocityTrackerOptions } from './physics/velocity-tracker.js';

export { chain, type ChainStep } from './controllers/chain.js';
export type { Config, MotionConfig } from './values/config.js';
export type { ControllerOptions, Script, Update } from './controllers/controller-types.js';
export { Controller } from './controllers/controller.js';
export { interpolate, mix, type InterpolateOptions } from './mixing/interpolate.js';
export { derive, type LiveValue } from './values/live-value.js';
export { decay, inertia, spring, tween } from './streams/motion-streams.js';
export type { InertiaOptions, TweenStreamOptions } from './streams/motion-streams.js';
export type { Readable } from './values/signal.js';
export type { Mixable } from './mixing/space.js';
export { SpringValue, type Goal, type SpringValueOptions } from './values/spring-value.js';
export { stream, type Observer, type Stream, type StreamContext } from './streams/stream.js';
export { trail } from './controllers/trail.js';
export {
  Transition,
  type TransitionEntry,
  type TransitionOptions,
} from './controllers/transition.js';
export type { Result } from './values/update.js';
