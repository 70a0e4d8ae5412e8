import { register } from '../../runtime/register.js';
import { serveButtons } from '../../wiring/buttons.js';
import { MotionClockElement } from './element.js';

register(MotionClockElement);
serveButtons();

export type { MotionClockElement };
