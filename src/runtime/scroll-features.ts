// The features of an effect that follows scrolling.
import type { Features } from '../dom/feature-registry.js';
import { scrollGeometry } from '../dom/scroll/scroll-geometry.feature.js';
import { FEATURES as COMMON } from './features.js';

export const FEATURES: Partial<Features> = { ...COMMON, scrollGeometry };
