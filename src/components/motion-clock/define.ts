import { register } from '../../runtime/register.js';
import { MotionClockElement } from './element.js';

register(MotionClockElement);

export type { MotionClockElement };
