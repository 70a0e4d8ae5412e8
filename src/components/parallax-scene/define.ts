import { register } from '../../runtime/register.js';
import { serveButtons } from '../../wiring/buttons.js';
import { ParallaxSceneElement } from './element.js';

register(ParallaxSceneElement);
serveButtons();

export type { ParallaxSceneElement };
