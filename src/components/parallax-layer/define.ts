import { register } from '../../runtime/register.js';
import { ParallaxLayerElement } from './element.js';

register(ParallaxLayerElement);

export type { ParallaxLayerElement };
