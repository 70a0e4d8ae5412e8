import { register } from '../../runtime/register.js';
import { PointerPositionElement } from './element.js';

register(PointerPositionElement);

export type { PointerPositionElement };
