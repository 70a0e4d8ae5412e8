import { register } from '../../runtime/register.js';
import { serveButtons } from '../../wiring/buttons.js';
import { DragInertiaElement } from './element.js';

register(DragInertiaElement);
serveButtons();

export type { DragInertiaElement };
