import { register } from '../../runtime/register.js';
import { serveButtons } from '../../wiring/buttons.js';
import { ScrollTrackElement } from './element.js';

register(ScrollTrackElement);
serveButtons();

export type { ScrollTrackElement };
