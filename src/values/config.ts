import { checkFunction, checkObject } from '../checks/check.js';
import { checkNumber, checkShare } from '../checks/numbers.js';
import type { CurveMaker } from '../physics/curve.js';
import { decayCurve, slideCurve, type DecayOptions } from '../physics/decay.js';
import { clamp } from '../physics/math.js';
import { expand, isTween, namesSpring, type Settings } from '../physics/settings.js';
import { curveTo } from '../physics/timing.js';
import { isSame } from './signal.js';

export interface MotionConfig extends Settings, Omit<DecayOptions, 'from' | 'velocity'> {
  /** The velocity to start with, in place of the one it has. */
  velocity?: number | readonly number[];
  /** Coasts to a stop, and needs no goal. */
  decay?: boolean;
  /** Slides to a stop, losing this share of its speed each second. It needs no goal. */
  slide?: number;
}

/** The name of a spring, or settings. */
export type Config = string | MotionConfig;

/** A config that has been checked, and the curves it makes. */
export interface Physics {
  config: MotionConfig;
  /** Whether it finds its own end, and takes no goal. */
  isFree?: boolean;
  makeCurve: CurveMaker;
}

const isFree = ({ decay, slide }: MotionConfig): boolean => !!decay || slide !== undefined;

function toObject(config: Config = {}): MotionConfig {
  return expand(typeof config === 'string' ? { spring: config } : checkObject('config', config));
}

/** A config refines the default if it is of the same kind, and replaces it otherwise. */
function merge(base: MotionConfig, config: MotionConfig): MotionConfig {
  const isTimed = (settings: MotionConfig): boolean =>
    (settings.duration ?? settings.bounce) !== undefined;
  const isOtherKind = namesSpring(config)
    ? isFree(base) || isTween(base) || (isTimed(base) && !isTimed(config))
    : isTween(config) && !isTween(base);
  return isOtherKind || isFree(config) ? config : { ...base, ...config };
}

function makerOf(config: MotionConfig): CurveMaker {
  const { slide, decay, timeConstant = 350, modifyTarget } = config;
  if (slide !== undefined) {
    const friction = checkShare('slide', slide);
    return (from, _to, velocity) => slideCurve({ from, velocity, friction });
  }
  if (!decay) return curveTo(config);
  decayCurve({ ...config, velocity: 0, modifyTarget: undefined });
  if (modifyTarget) checkFunction('modifyTarget', modifyTarget);
  // This power is the one at which it leaves with the velocity it has.
  const power = timeConstant / 1000;
  return (from, _to, velocity) => {
    // A thousandth of the travel, which a modified target leaves unknown.
    const restDelta = clamp(Math.abs(power * velocity) / 1000, modifyTarget ? 1e-3 : 1e-9, 0.5);
    return decayCurve({ power, restDelta, ...config, from, velocity });
  };
}

export function physicsOf(given?: Config): Physics {
  const config = toObject(given);
  for (const speed of [config.velocity ?? 0].flat()) checkNumber('velocity', speed);
  return { config, isFree: isFree(config), makeCurve: makerOf(config) };
}

export function refine(base: Physics, config: Config | undefined): Physics {
  return config === undefined ? base : physicsOf(merge(base.config, toObject(config)));
}

export function isSamePhysics({ config: first }: Physics, { config: second }: Physics): boolean {
  const keys = Object.keys({ ...first, ...second }) as (keyof MotionConfig)[];
  return keys.every((key) => isSame(first[key], second[key]));
}
