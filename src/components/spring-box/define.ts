import { register } from '../../runtime/register.js';
import { SpringBoxElement } from './element.js';

register(SpringBoxElement);

export type { SpringBoxElement };
