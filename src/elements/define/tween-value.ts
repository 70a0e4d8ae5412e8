import { register } from '../register.js';
import { TweenValueElement } from '../tween-value.js';

register(TweenValueElement);

export type { TweenValueElement };
