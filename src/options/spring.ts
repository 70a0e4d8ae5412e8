import { amount, easing, flag, positive, time } from './kinds.js';
import { option } from './option.js';
import { bounce, springName } from './rare-kinds.js';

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
  bounce: option(bounce),
  /** The shape of a tween. */
  easing: option(easing),
};
