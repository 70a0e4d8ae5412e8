import { register } from '../../runtime/register.js';
import { RevealOnViewElement } from './element.js';

register(RevealOnViewElement);

export type { RevealOnViewElement };
