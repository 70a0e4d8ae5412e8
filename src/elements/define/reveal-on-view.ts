import { register } from '../register.js';
import { RevealOnViewElement } from '../reveal-on-view.js';

register(RevealOnViewElement);

export type { RevealOnViewElement };
