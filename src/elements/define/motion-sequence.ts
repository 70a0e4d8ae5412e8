import { register } from '../register.js';
import { MotionSequenceElement } from '../motion-sequence.js';

register(MotionSequenceElement);

export type { MotionSequenceElement };
