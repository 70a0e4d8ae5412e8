import { register } from '../register.js';
import { SpringSizeElement } from '../spring-size.js';

register(SpringSizeElement);

export type { SpringSizeElement };
