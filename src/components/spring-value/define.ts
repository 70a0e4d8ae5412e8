import { register } from '../../runtime/register.js';
import { serveButtons } from '../../wiring/buttons.js';
import { SpringValueElement } from './element.js';

register(SpringValueElement);
serveButtons();

export type { SpringValueElement };
