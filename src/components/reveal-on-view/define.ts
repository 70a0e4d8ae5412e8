import { register } from '../../runtime/register.js';
import { serveButtons } from '../../wiring/buttons.js';
import { RevealOnViewElement } from './element.js';

register(RevealOnViewElement);
serveButtons();

export type { RevealOnViewElement };
