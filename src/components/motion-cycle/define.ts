import { register } from '../../runtime/register.js';
import { serveButtons } from '../../wiring/buttons.js';
import { MotionCycleElement } from './element.js';

register(MotionCycleElement);
serveButtons();

export type { MotionCycleElement };
