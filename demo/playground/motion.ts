import type { Curve as CoreCurve } from 'springwire/core';
import { decayCurve, flingCurve, springCurve, springEasing, springPresets } from 'springwire/core';
import { springEntrance } from '../../dist/components/reveal-on-view/spring-entrance.feature.js';
import { parseEasing } from '../../dist/physics/easing.js';
import { expand, isTween } from '../../dist/physics/settings.js';
import { curvesOf } from '../../dist/runtime/curves.js';
import type { HostOf } from '../../dist/runtime/host.js';
import { settingsOf } from '../../dist/runtime/settings.js';
import { mixing } from '../../dist/wiring/mixing.feature.js';
import { camelCase, type Options } from './options.js';

export type Curve = { at(ms: number): { value: number }; duration: CoreCurve['duration'] };

/** What a tag's settings amount to, as a curve to plot. */
export interface Motion {
  title: string;
  curve: Curve;
  /** The value that it comes to rest at. */
  target: number;
  /** A label and a value, for a curve that has no overshoot to speak of. */
  figure?: [string, string];
  css?: string;
}

const THROW_SPEED = 1000;
const COUNT_TIME = 1500;
const FRAME = 1000 / 60;
const SCROLL = { frames: 12, step: 40 };

export const presetCurves = Object.keys(springPresets).map((spring): [string, Curve] => [
  spring,
  springCurve({ spring }),
]);

/** The tags' own functions make the curves, and of a host they read only its options. */
const hostWith = (options: Options) => ({ options }) as HostOf<never>;

const cssOf = ({ duration, easing }: { duration: number; easing: string }): string =>
  `transition: translate ${Math.round(duration)}ms\n  ${easing};`;

const timed = (duration: number, ease: (progress: number) => number): Curve => ({
  at: (ms) => ({ value: ease(ms < duration ? ms / duration : 1) }),
  duration,
});

/** A run from 0 to `distance`, shown as shares of it. */
function spring(options: Options, distance = 1, velocity = 0): Motion {
  const settings = settingsOf(hostWith(options));
  const run = curvesOf(hostWith(options))(0, distance, velocity);
  const curve: Curve = {
    at: (ms) => ({ value: run.at(ms).value / distance }),
    duration: run.duration,
  };
  if (isTween(expand(settings))) return { title: 'The tween, from 0 to 1', curve, target: 1 };
  const isCss = Number.isFinite(curve.duration) && !velocity;
  const css = isCss ? cssOf(springEasing(settings)) : undefined;
  return { title: 'The spring, from 0 to 1', curve, target: 1, css };
}

function springValue(options: Options): Motion {
  const { to, from = to, initialVelocity } = options;
  if (to === undefined || (from === to && !initialVelocity))
    return { ...spring(options), title: 'At rest. Give it a from and a to for this run' };
  if (from !== to) return spring(options, parseFloat(to) - parseFloat(from) || 1, initialVelocity);
  const curve = curvesOf(hostWith(options))(0, 0, initialVelocity);
  const figure: Motion['figure'] = ['Starts at', `${initialVelocity} a second`];
  return { title: 'The spring, after a push', curve, target: 0, figure };
}

/** Here a spring keeps its shape, and `duration` only stretches it. */
function entrance(options: Options): Motion {
  const sprung = springEntrance.timingFor(hostWith(options), options.duration);
  const curve = timed((sprung ?? options).duration, sprung?.ease ?? parseEasing(options.easing));
  const title = `The ${sprung ? 'spring' : 'tween'}, from 0 to 1`;
  return { title, curve, target: 1, css: sprung && cssOf(sprung) };
}

function tweenValue(options: Options): Motion {
  const { count, values, easing } = options;
  const duration = count && !Object.hasOwn(options, 'duration') ? COUNT_TIME : options.duration;
  const ease = parseEasing(easing);
  if (count || !Object.hasOwn(options, 'values'))
    return { title: 'The tween, from 0 to 1', curve: timed(duration, ease), target: 1 };
  // A colour has no height in a plot, so its place in the list stands for it.
  const sizes: number[] = values.map(parseFloat);
  const stops = sizes.some(Number.isNaN) ? sizes.map((_, index) => index) : sizes;
  const valueAt = mixing.throughValues(hostWith(options), stops, ease);
  return {
    title: 'The tween, through its values',
    curve: timed(duration, (progress) => valueAt(progress) as number),
    target: stops.at(-1)!,
    figure: ['Ends at', `${values.at(-1)}`],
  };
}

function coast(curve: Curve): Motion {
  const target = curve.at(curve.duration).value;
  const figure: Motion['figure'] = ['Travels', `${Math.round(target)} px`];
  return { title: 'A throw at 1,000 px a second', curve, target, figure };
}

/** Steps the tag's own rule at 60 Hz, through a short scroll and the calm after it. */
function scrollResponse({
  dampening,
  friction,
  attraction,
  threshold,
  maxVelocity,
}: Options): Motion {
  const speeds = [0];
  while (speeds.length < 600 && (speeds.length <= SCROLL.frames || speeds.at(-1)! > threshold)) {
    const push = speeds.length <= SCROLL.frames ? SCROLL.step * dampening : 0;
    speeds.push(Math.min(maxVelocity, (speeds.at(-1)! + push) * friction * attraction));
  }
  return {
    title: 'The velocity, after a short scroll',
    curve: {
      at: (ms) => ({ value: (speeds[Math.round(ms / FRAME)] ?? 0) / maxVelocity }),
      duration: speeds.length < 600 ? speeds.length * FRAME : Infinity,
    },
    target: 0,
    figure: ['Peak', (Math.max(...speeds) / maxVelocity).toFixed(2)],
  };
}

function dragRelease(options: Options): Motion {
  // With places to land on, a spring takes it there.
  if (options.snap && options.elastic) return spring(options);
  const timeConstant = Math.max(options.timeConstant, 1);
  const { power = timeConstant / 1000 } = options;
  return coast(decayCurve({ velocity: THROW_SPEED, timeConstant, power }));
}

const MOTIONS: Record<string, (options: Options) => Motion> = {
  'spring-value': springValue,
  'tween-value': tweenValue,
  'reveal-on-view': entrance,
  'reveal-text': entrance,
  'motion-cycle': entrance,
  'spring-box': spring,
  'pointer-position': spring,
  'spring-list': spring,
  'spring-size': spring,
  'scroll-velocity': scrollResponse,
  'fluid-scroll': ({ rate }) => coast(flingCurve({ velocity: THROW_SPEED, rate })),
  'drag-inertia': dragRelease,
};

/** Gives nothing for a tag without a curve, and the reason for settings that make none. */
export function motionOf(tag: string, options: Options): Motion | Error | undefined {
  const { disabled, media, reducedMotion } = options;
  if (!MOTIONS[tag]) return;
  if (disabled || (media && !matchMedia(media).matches))
    return new Error('It is turned off, so there is no curve.');
  if (reducedMotion === 'always') return new Error('Its motion is reduced, so there is no curve.');
  try {
    return MOTIONS[tag](options);
  } catch (error) {
    return error as Error;
  }
}

/** The numbers that apply, by attribute: those set, else the spring preset's, else the defaults. */
export function numbersInForce(options: Options): (attribute: string) => number | undefined {
  const preset: Options = springPresets[options.spring ?? 'default'] ?? {};
  return (attribute) => {
    const name = camelCase(attribute);
    const value = options[name] ?? preset[name];
    return typeof value === 'number' ? value : undefined;
  };
}
