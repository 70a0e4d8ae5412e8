import type { Curve as CoreCurve, Settings } from 'springwire/core';
import {
  decayCurve,
  flingCurve,
  springCurve,
  springEasing,
  springPresets,
  tweenCurve,
} from 'springwire/core';
import type { Choice } from './address.js';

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

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each tag has its own options
type Options = Record<string, any>;

const SPRING = ['spring', 'stiffness', 'tension', 'damping', 'friction', 'mass', 'bounce'];
const SETTINGS = [...SPRING, 'clamp', 'precision', 'duration', 'easing'];
const THROW_SPEED = 1000;
const FRAME = 1000 / 60;
const SCROLL = { frames: 12, step: 40 };

export const presetCurves = Object.keys(springPresets).map((spring): [string, Curve] => [
  spring,
  springCurve({ spring }),
]);

/** The tag itself reads the text, so that the plot and the stage agree. */
function optionsOf({ tag, settings }: Choice): Options {
  const element = document.createElement(tag);
  for (const [name, text] of Object.entries(settings)) element.setAttribute(name, text);
  return element;
}

function settingsOf(choice: Choice): Settings {
  const options = optionsOf(choice);
  const names = SETTINGS.filter((name) => options[name] !== undefined);
  // A reveal has a duration and an easing by default, and a spring replaces them.
  const isSpring = SPRING.some((name) => names.includes(name));
  const used = names.filter((name) => !isSpring || name in choice.settings);
  return Object.fromEntries(used.map((name) => [name, options[name]]));
}

function run(choice: Choice): Motion {
  const settings = settingsOf(choice);
  const isTween =
    settings.duration === undefined
      ? settings.easing !== undefined && !SPRING.some((name) => name in settings)
      : settings.bounce === undefined || !settings.duration;
  if (isTween) return { title: 'The tween, from 0 to 1', curve: tweenCurve(settings), target: 1 };
  const curve = springCurve(settings);
  const css = Number.isFinite(curve.duration) ? springEasing(settings) : undefined;
  return {
    title: 'The spring, from 0 to 1',
    curve,
    target: 1,
    css: css && `transition: translate ${Math.round(css.duration)}ms\n  ${css.easing};`,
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

const MOTIONS: Record<string, (choice: Choice) => Motion> = {
  'spring-value': run,
  'tween-value': run,
  'reveal-on-view': run,
  'reveal-text': run,
  'spring-box': run,
  'pointer-position': run,
  'spring-list': run,
  'spring-size': run,
  'scroll-velocity': (choice) => scrollResponse(optionsOf(choice)),
  'fluid-scroll': (choice) =>
    coast(flingCurve({ velocity: THROW_SPEED, rate: optionsOf(choice).rate })),
  'drag-inertia'(choice) {
    const { timeConstant, power = timeConstant / 1000 } = optionsOf(choice);
    return coast(decayCurve({ velocity: THROW_SPEED, timeConstant, power }));
  },
};

/** Gives nothing for a tag without a curve, and the error for settings that make none. */
export function motionOf(choice: Choice): Motion | Error | undefined {
  try {
    return MOTIONS[choice.tag]?.(choice);
  } catch (error) {
    return error as Error;
  }
}

/** The numbers that apply, by attribute: those set, else the spring preset's, else the defaults. */
export function numbersInForce(choice: Choice): (attribute: string) => number | undefined {
  const options = optionsOf(choice);
  const preset: Options = springPresets[options.spring ?? 'default'] ?? {};
  return (attribute) => {
    const name = attribute.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
    const value = options[name] ?? preset[name];
    return typeof value === 'number' ? value : undefined;
  };
}
