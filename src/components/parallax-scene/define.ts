import { register } from '../../runtime/register.js';
import { ParallaxSceneElement } from './element.js';

register(ParallaxSceneElement);

export type { ParallaxSceneElement };
