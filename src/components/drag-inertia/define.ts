import { register } from '../../runtime/register.js';
import { DragInertiaElement } from './element.js';

register(DragInertiaElement);

export type { DragInertiaElement };
