import { lookUp, matchKeyword } from '../../checks/keyword.js';
import { isName, text } from '../../options/kinds.js';
import type { Kind } from '../../options/option.js';
import { CLEAR, RESERVED, YIELDING, type BuiltIn } from './built-in.js';

const NAMES = [...Object.keys(RESERVED), 'none'];

export const isReserved = (name: string): boolean => NAMES.includes(name);

/** What is first painted at opacity 0 does not count as the largest paint until its fade ends. */
export const FAINTEST = 0.01;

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

export const builtInNamed = (name: string): ((distance?: number) => BuiltIn) | undefined =>
  lookUp(RESERVED, name) ?? lookUp(YIELDING, name);

/** Reads how one of our presets shows on an element. Gives nothing for another name. */
export function builtInLookOf(element: Element, name: string, distance?: number): Look | undefined {
  const builtIn = builtInNamed(name);
  return name === 'none' ? { layers: [] } : builtIn && builtInLook(element, builtIn(distance));
}
