import { springOptions } from '../../options/common.js';
import { anyNumber, property } from '../../options/kinds.js';
import { cssValue } from '../../options/list-kinds.js';
import { option } from '../../options/option.js';
import { valueOptions } from '../../options/value.js';

export const options = {
  /** The target. Without it, the element's own `--spring-to` is. */
  to: option(cssValue),
  /** Where it starts; by default at its target, at rest. */
  from: option(cssValue),
  /** The property to write: a custom one, or an ordinary one such as `translate`. */
  name: option(property, '--spring-value'),
  /** The velocity of the first run, in units per second. */
  initialVelocity: option(anyNumber, 0),
  /** A property that also gets the velocity. */
  velocityName: option(property),
  ...springOptions,
  ...valueOptions,
};
