import { checkObject, refuse } from '../checks/check.js';
import { lookUp } from '../checks/keyword.js';
import { checkAmount, checkPositive, numberCheck } from '../checks/numbers.js';
import type { Easing } from './easing.js';
import { presets } from './spring-presets.js';

export interface SpringSettings {
  /** The name of a preset, whose settings the others override. */
  spring?: string;
  stiffness?: number;
  /** Another name for `stiffness`. */
  tension?: number;
  damping?: number;
  /** Another name for `damping`. */
  friction?: number;
  mass?: number;
  /** Ends the motion when it first reaches its target. */
  clamp?: boolean;
  /** How near its target the spring must stay to be at rest. */
  precision?: number;
  /** In ms. With `bounce` it gives a spring that looks that long; without, a tween. */
  duration?: number;
  /** From −1 (sluggish) through 0 (no overshoot) to 1 (never settles), exclusive. */
  bounce?: number;
}

/** A spring, or the tween `{duration, easing}`. */
export interface Settings extends SpringSettings {
  easing?: Easing;
}

export const checkBounce = /* @__PURE__ */ numberCheck(
  'a number strictly between -1 and 1',
  (value) => Math.abs(value) < 1,
);

/** Without the keys that are `undefined`, which a spread would copy over real values. */
export function defined<T extends object>(object: T): T {
  const copy = {} as T;
  for (const key in object) if (object[key] !== undefined) copy[key] = object[key];
  return copy;
}

export function presetNamed(name: unknown): Settings {
  const preset = typeof name === 'string' && lookUp(presets, name);
  return preset || refuse('spring', name, `one of ${Object.keys(presets).join(', ')}`);
}

/** The same settings with the preset filled in and no aliases. */
export function expand<S extends Settings>(settings: S): S {
  const { spring, tension, friction, ...rest } = defined(checkObject('settings', settings));
  const expanded = { ...(spring !== undefined && presetNamed(spring)), ...rest };
  if (tension !== undefined) expanded.stiffness = rest.stiffness ?? tension;
  if (friction !== undefined) expanded.damping = rest.damping ?? friction;
  return expanded as S;
}

/** Whether the settings ask for a spring in so many words. */
export function namesSpring(settings: Settings): boolean {
  const { spring, stiffness, tension, damping, friction, mass, bounce } = settings;
  return (spring ?? stiffness ?? tension ?? damping ?? friction ?? mass ?? bounce) !== undefined;
}

export function isTween(expanded: Settings): boolean {
  if (expanded.duration !== undefined) return expanded.bounce === undefined || !expanded.duration;
  return expanded.easing !== undefined && !namesSpring(expanded);
}

/** A spring's undamped frequency, in radians a second, and its damping ratio. */
export function oscillatorOf(expanded: SpringSettings): [frequency: number, ratio: number] {
  const { stiffness = 170, damping = 26, mass = 1, precision = 1, duration, bounce } = expanded;
  checkPositive('stiffness', stiffness);
  checkAmount('damping', damping);
  checkPositive('mass', mass);
  checkPositive('precision', precision);
  if (duration === undefined && bounce === undefined) {
    return [Math.sqrt(stiffness / mass), damping / (2 * Math.sqrt(stiffness * mass))];
  }
  const bounciness = checkBounce('bounce', bounce ?? 0);
  return [
    duration === undefined
      ? Math.sqrt(stiffness / mass)
      : (2000 * Math.PI) / checkPositive('duration', duration),
    bounciness < 0 ? 1 / (1 + bounciness) : 1 - bounciness,
  ];
}

/** Names a spring, for `spring="name"` and `config: 'name'`. */
export function registerSpring(name: string, settings: Settings): void {
  if (typeof name !== 'string' || !/^[a-z]/i.test(name)) {
    refuse('name', name, 'text that starts with a letter');
  }
  const expanded = expand(settings);
  oscillatorOf(expanded);
  presets[name] = expanded;
}
