import { register } from '../register.js';
import { ParallaxSceneElement } from '../parallax-scene.js';

register(ParallaxSceneElement);

export type { ParallaxSceneElement };
