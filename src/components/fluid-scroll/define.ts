import { register } from '../../runtime/register.js';
import { FluidScrollElement } from './element.js';

register(FluidScrollElement);

export type { FluidScrollElement };
