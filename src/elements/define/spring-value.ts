import { register } from '../register.js';
import { SpringValueElement } from '../spring-value.js';

register(SpringValueElement);

export type { SpringValueElement };
