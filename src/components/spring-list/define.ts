import { register } from '../../runtime/register.js';
import { SpringListElement } from './element.js';

register(SpringListElement);

export type { SpringListElement };
