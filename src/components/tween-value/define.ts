import { register } from '../../runtime/register.js';
import { TweenValueElement } from './element.js';

register(TweenValueElement);

export type { TweenValueElement };
