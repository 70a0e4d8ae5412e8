import { lookUp } from '../checks/keyword.js';
import { REDUCED_MOTION } from '../dom/tree/surroundings.js';
import { round } from '../physics/math.js';
import { springPresets } from '../physics/settings.js';
import {
  amount,
  easing,
  flag,
  keyword,
  name,
  number,
  positive,
  selector,
  text,
  time,
} from './kinds.js';
import { option, type Kind } from './option.js';

function isMediaQuery(query: string): boolean {
  // The browser accepts anything in brackets, but then neither it nor its opposite matches.
  if (/^\([^,]*$/.test(query)) return matchMedia(`${query},not (${query})`).matches;
  // It also takes any lone word for a kind of medium that never matches.
  const isPlausible = /\(|^(not |only )?(all|screen|print)$/i.test(query);
  return isPlausible && matchMedia(query).media !== 'not all';
}

export const commonOptions = {
  /** Turns the tag off. */
  disabled: option(flag, false),
  /** Turns the tag off while this media query does not match. */
  media: option(text('a media query such as (min-width: 48em)', isMediaQuery)),
  /** Whether to reduce motion as the visitor prefers, always or never. */
  reducedMotion: option(keyword(REDUCED_MOTION), 'user'),
};

export const targetOption = {
  /** Sends the CSS variables to the elements that match, in place of the tag. */
  target: option(selector),
};

const springName: Kind<string> = {
  ...name,
  accepts: 'default, gentle, wobbly, stiff, slow, molasses or a registered spring',
  isKnown: (spring: string) => lookUp(springPresets, spring),
};

export const springOptions = {
  /** The name of a spring: `default`, `gentle`, `wobbly`, `stiff`, `slow`, `molasses` or your own. */
  spring: option(springName),
  /** How hard the spring pulls. */
  stiffness: option(positive),
  /** Another name for `stiffness`. */
  tension: option(positive),
  /** How quickly the spring loses energy. */
  damping: option(amount),
  /** Another name for `damping`. */
  friction: option(amount),
  /** How heavy the moving thing is. */
  mass: option(positive),
  /** Ends the motion when it first reaches its target. */
  clamp: option(flag, false),
  /** How near its target the spring must stay to be at rest. */
  precision: option(positive),
  /** With `bounce`, how long the spring looks; without, the length of a tween. */
  duration: option(time),
  /** How much the spring overshoots, between −1 and 1. */
  bounce: option(
    number('a number strictly between -1 and 1', (value) => Math.abs(value) < 1, { '%': 0.01 }),
  ),
  /** The shape of a tween. */
  easing: option(easing),
};

const placement: Kind<string | number> = {
  accepts: 'a time such as 0.5s, +200 or -200, a percentage, "with" or "<"',
  parse(given, note) {
    if (/^(with|<)$/i.test(`${given}`)) return '<';
    const [, sign, size, percent] = /^([-+]?)(.*?)(%?)$/s.exec(`${given}`)!;
    const value = (percent ? amount : time).parse(typeof given === 'number' ? +size : size, note);
    if (value === undefined) return;
    return sign || percent ? sign + round(value, 3) + percent : value;
  },
};

export const atOption = {
  /** Its place in a `<motion-sequence>`: `0.5s`, `+200`, `-200`, `with`, `<` or `40%`. */
  at: option(placement),
};
