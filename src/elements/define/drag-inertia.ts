import { register } from '../register.js';
import { DragInertiaElement } from '../drag-inertia.js';

register(DragInertiaElement);

export type { DragInertiaElement };
