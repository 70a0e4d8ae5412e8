import { register } from '../../runtime/register.js';
import { SmoothScrollElement } from './element.js';

register(SmoothScrollElement);

export type { SmoothScrollElement };
