import { register } from '../../runtime/register.js';
import { serveButtons } from '../../wiring/buttons.js';
import { MotionSequenceElement } from './element.js';

register(MotionSequenceElement);
serveButtons();

export type { MotionSequenceElement };
