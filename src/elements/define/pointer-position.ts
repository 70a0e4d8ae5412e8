import { register } from '../register.js';
import { PointerPositionElement } from '../pointer-position.js';

register(PointerPositionElement);

export type { PointerPositionElement };
