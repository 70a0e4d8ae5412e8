import { register } from '../../runtime/register.js';
import { serveButtons } from '../../wiring/buttons.js';
import { FluidScrollElement } from './element.js';

register(FluidScrollElement);
serveButtons();

export type { FluidScrollElement };
