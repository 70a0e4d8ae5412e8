import type { Features } from '../../dom/feature-registry.js';
import { scrollGeometry } from '../../dom/scroll/scroll-geometry.feature.js';
import { FEATURES as OF_REVEALS } from '../reveal-on-view/features.js';
import { scrub } from './scrub.feature.js';

export const FEATURES: Partial<Features> = { ...OF_REVEALS, scrollGeometry, scrub };
