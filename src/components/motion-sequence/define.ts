import { register } from '../../runtime/register.js';
import { MotionSequenceElement } from './element.js';

register(MotionSequenceElement);

export type { MotionSequenceElement };
