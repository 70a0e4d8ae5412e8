import type { Features } from '../../dom/feature-registry.js';
import { FEATURES as SCROLLING } from '../../runtime/scroll-features.js';
import { carousel } from './carousel.feature.js';

export const FEATURES: Partial<Features> = { ...SCROLLING, carousel };
