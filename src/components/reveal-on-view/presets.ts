import { checkObject, refuse } from '../../checks/check.js';
import { lookUp, matchKeyword } from '../../checks/keyword.js';
import { isName, text } from '../../options/kinds.js';
import type { Kind } from '../../options/option.js';
import { CLEAR, RESERVED, YIELDING, type BuiltIn } from './built-in.js';
import { keyframesNamed } from './named-keyframes.js';

const NAMES = [...Object.keys(RESERVED), 'none'];

export const isReserved = (name: string): boolean => NAMES.includes(name);

/** What is first painted at opacity 0 does not count as the largest paint until its fade ends. */
const FAINTEST = 0.01;

const keepPainted = (keyframe: Keyframe): Keyframe =>
  parseFloat(`${keyframe.opacity}`) === 0 ? { ...keyframe, opacity: FAINTEST } : keyframe;

const registered: Record<string, Keyframe[] | string> = {};

export interface Preset {
  /** Keyframes as `element.animate` takes them, or the name of an `@keyframes`. */
  keyframes: Keyframe[] | string;
}

/** Names an entrance, for `preset`, `enter` and `leave`. */
export function registerPreset(name: string, preset: Preset): void {
  const { keyframes } = checkObject('The preset', preset);
  if (typeof name !== 'string' || !isName(name)) refuse('name', name, 'a name');
  if (
    typeof keyframes === 'string'
      ? !isName(keyframes)
      : !Array.isArray(keyframes) || !keyframes.length
  ) {
    refuse('keyframes', keyframes, 'an array of keyframes, or the name of an @keyframes');
  }
  // The browser checks them now, where its error reaches the caller.
  if (Array.isArray(keyframes) && globalThis.KeyframeEffect) new KeyframeEffect(null, keyframes);
  registered[name] = keyframes;
}

export const presetKind: Kind<string> = {
  accepts: `${[...NAMES, ...Object.keys(YIELDING)].join(', ')}, a registered preset or the name of an @keyframes`,
  parse(given, note) {
    const name = text('', isName).parse(given, note);
    return name && (matchKeyword(name, NAMES) ?? name);
  },
};

export interface Look {
  /** The keyframes of each animation to run. */
  layers: Keyframe[][];
  mayOverflow?: boolean;
}

/** Reads how a registered preset or an `@keyframes` shows on an element, if there is one. */
export function ownLookOf(element: Element, name: string): Look | undefined {
  const own = lookUp(registered, name) ?? (!isReserved(name) && name);
  const keyframes = typeof own === 'string' ? keyframesNamed(element, own) : own;
  if (!keyframes) return;
  // A lone keyframe is where it comes from.
  const only = keyframes.length === 1 && [{ ...keyframes[0], offset: keyframes[0].offset ?? 0 }];
  return { layers: [(only || keyframes).map(keepPainted)], mayOverflow: true };
}

function builtInLook(element: Element, { moves, mask, mayOverflow }: BuiltIn): Look {
  // Without a last keyframe, each ends on whatever the author's styles give.
  const shows: Keyframe[] = mask
    ? [
        { offset: 0, clipPath: `inset(${mask('100%')})` },
        { offset: 0.9, clipPath: `inset(${mask('10%')})` },
        { offset: 1, clipPath: `inset(${CLEAR})` },
      ]
    : [{ offset: 0, opacity: FAINTEST }];
  if (!moves) return { layers: [shows] };
  const [property, ...values] = moves;
  const motion: Keyframe[] = values.map((value, offset) => ({ offset, [property]: value }));
  // Adding keeps the author's own value, but cannot run on the compositor: so only if there is one.
  if (getComputedStyle(element)[property] !== 'none')
    return { layers: [shows, motion.map((each) => ({ ...each, composite: 'add' }))], mayOverflow };
  const [first, ...rest] = shows;
  return { layers: [[{ ...first, ...motion[0] }, ...rest, ...motion.slice(1)]], mayOverflow };
}

/** Reads how a preset shows on an element. Gives nothing for a name that is not known. */
export function lookOf(element: Element, name: string, distance?: number): Look | undefined {
  if (name === 'none') return { layers: [] };
  const builtIn = lookUp(RESERVED, name) ?? lookUp(YIELDING, name);
  return ownLookOf(element, name) ?? (builtIn && builtInLook(element, builtIn(distance)));
}
