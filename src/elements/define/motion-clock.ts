import { register } from '../register.js';
import { MotionClockElement } from '../motion-clock.js';

register(MotionClockElement);

export type { MotionClockElement };
