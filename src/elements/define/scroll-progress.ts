import { register } from '../register.js';
import { ScrollProgressElement } from '../scroll-progress.js';

register(ScrollProgressElement);

export type { ScrollProgressElement };
