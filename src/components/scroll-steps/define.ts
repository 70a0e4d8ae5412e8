import { register } from '../../runtime/register.js';
import { serveButtons } from '../../wiring/buttons.js';
import { ScrollStepsElement } from './element.js';

register(ScrollStepsElement);
serveButtons();

export type { ScrollStepsElement };
