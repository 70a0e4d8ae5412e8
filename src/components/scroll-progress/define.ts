import { register } from '../../runtime/register.js';
import { ScrollProgressElement } from './element.js';

register(ScrollProgressElement);

export type { ScrollProgressElement };
