// The features that any effect may need.
import type { Features } from '../dom/feature-registry.js';
import { scrollGeometry } from '../dom/scroll/scroll-geometry.feature.js';
import { pairs } from '../options/pairs.feature.js';
import { easing } from './easing.feature.js';
import { properties } from './properties.feature.js';
import { selectors } from './selectors.feature.js';

export const FEATURES: Partial<Features> = { easing, pairs, properties, selectors };

/** Those of an effect that follows scrolling. */
export const SCROLL_FEATURES: Partial<Features> = { ...FEATURES, scrollGeometry };
