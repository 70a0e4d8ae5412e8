import { anyNumber } from '../../options/kinds.js';
import { cssValue } from '../../options/list-kinds.js';
import { option } from '../../options/option.js';
import { property } from '../../options/rare-kinds.js';
import { springOptions } from '../../options/spring.js';
import { valueOptions } from '../../options/value.js';

export const options = {
  /** Where it goes. Without it, the tag goes to its own `--spring-to`. */
  to: option(cssValue),
  /** Where it starts. Without it, nothing moves until the target changes. */
  from: option(cssValue),
  /** The property to write: a custom one, or an ordinary one such as `translate`. */
  name: option(property, '--spring-value', { needs: ['cssValues'] }),
  /** The velocity of the first run, in units per second. */
  initialVelocity: option(anyNumber, 0),
  /** A property that also gets the velocity. */
  velocityName: option(property),
  ...springOptions,
  ...valueOptions,
};
