import { register } from '../../runtime/register.js';
import { SpringSizeElement } from './element.js';

register(SpringSizeElement);

export type { SpringSizeElement };
