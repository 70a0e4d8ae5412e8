import { register } from '../../runtime/register.js';
import { SpringValueElement } from './element.js';

register(SpringValueElement);

export type { SpringValueElement };
