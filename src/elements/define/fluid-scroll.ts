import { register } from '../register.js';
import { FluidScrollElement } from '../fluid-scroll.js';

register(FluidScrollElement);

export type { FluidScrollElement };
