import { register } from '../../runtime/register.js';
import { serveButtons } from '../../wiring/buttons.js';
import { TweenValueElement } from './element.js';

register(TweenValueElement);
serveButtons();

export type { TweenValueElement };
