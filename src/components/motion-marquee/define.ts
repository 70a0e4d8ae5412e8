import { register } from '../../runtime/register.js';
import { serveButtons } from '../../wiring/buttons.js';
import { MotionMarqueeElement } from './element.js';

register(MotionMarqueeElement);
serveButtons();

export type { MotionMarqueeElement };
