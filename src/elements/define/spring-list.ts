import { register } from '../register.js';
import { SpringListElement } from '../spring-list.js';

register(SpringListElement);

export type { SpringListElement };
