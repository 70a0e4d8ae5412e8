import { register } from '../../runtime/register.js';
import { serveButtons } from '../../wiring/buttons.js';
import { RevealTextElement } from './element.js';

register(RevealTextElement);
serveButtons();

export type { RevealTextElement };
