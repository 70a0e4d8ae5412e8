import { register } from '../register.js';
import { SmoothScrollElement } from '../smooth-scroll.js';

register(SmoothScrollElement);

export type { SmoothScrollElement };
