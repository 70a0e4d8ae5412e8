// What each hover class does.
import { describe } from '../../checks/check.js';
import { native } from '../../dom/native.js';
import { OFF } from '../../dom/tree/marks.js';
import { round } from '../../physics/math.js';
import { warnOnce } from '../../runtime/warnings.js';
import { HOVER_CLASS } from '../class-names.js';
import { isMatchedBy } from '../rules/reading.js';

export const KINDS = ['lift', 'grow', 'tilt', 'magnetic'] as const;
export type HoverKind = (typeof KINDS)[number];

/** Each one's usual strength, and a declaration in which a strength has to be valid. */
const STRENGTHS: Record<HoverKind, [usual: string, property: string, accepts: string]> = {
  lift: ['6px', 'letter-spacing', 'a length such as 6px'],
  grow: ['0.05', 'opacity', 'a number such as 0.05'],
  tilt: ['10deg', 'rotate', 'an angle such as 10deg'],
  magnetic: ['12px', 'letter-spacing', 'a length such as 12px'],
};

/** Its own, and those that a rule in the head gives it. */
export function kindsOf(element: Element, rules: HTMLMetaElement[]): HoverKind[] {
  const models = [element, ...rules.filter((rule) => isMatchedBy(element, rule))];
  const kinds = KINDS.filter((kind) =>
    models.some((model) => native(model).classList.contains(HOVER_CLASS + kind)),
  );
  return kinds.length && !native(element).closest(OFF) ? kinds : [];
}

export type Strengths = Partial<Record<HoverKind, string>>;

/** A bad one warns, and the usual one counts. */
export function strengthsOf(element: Element, kinds: HoverKind[]): Strengths {
  const style = getComputedStyle(element);
  const entries = kinds.map((kind) => {
    const [usual, property, accepts] = STRENGTHS[kind];
    const given = style.getPropertyValue(`--sw-${kind}`).trim() || usual;
    if (given === '0') return [kind, usual.replace(/[\d.]+/, '0')];
    if (CSS.supports(property, `calc(${given})`)) return [kind, given];
    warnOnce(
      element,
      native(element).localName,
      `--sw-${kind} is ${describe(given)}, but must be ${accepts}.`,
    );
    return [kind, usual];
  });
  return Object.fromEntries(entries);
}

/** `x` and `y` run from −1 to 1 across the element, and `hover` from 0 to 1. */
export function poseOf(
  { lift, grow, tilt, magnetic }: Strengths,
  [x, y, hover]: number[],
): Keyframe {
  const times = (strength: string | undefined, share: number): string =>
    `calc((${strength ?? '0px'}) * ${round(share, 4)})`;
  return {
    ...((lift ?? magnetic) && {
      translate: `${times(magnetic, x)} calc(${times(magnetic, y)} - ${times(lift, hover)})`,
    }),
    ...(grow && { scale: `calc(1 + ${times(grow, hover)})` }),
    ...(tilt && {
      transform: `perspective(800px) rotateX(${times(tilt, -y)}) rotateY(${times(tilt, x)})`,
    }),
  };
}
