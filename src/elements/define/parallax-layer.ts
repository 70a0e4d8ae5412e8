import { register } from '../register.js';
import { ParallaxLayerElement } from '../parallax-layer.js';

register(ParallaxLayerElement);

export type { ParallaxLayerElement };
