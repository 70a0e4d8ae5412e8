import { register } from '../register.js';
import { ScrollVelocityElement } from '../scroll-velocity.js';

register(ScrollVelocityElement);

export type { ScrollVelocityElement };
