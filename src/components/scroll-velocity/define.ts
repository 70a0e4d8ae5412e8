import { register } from '../../runtime/register.js';
import { ScrollVelocityElement } from './element.js';

register(ScrollVelocityElement);

export type { ScrollVelocityElement };
