// The features that any effect may need.
import type { Features } from '../dom/feature-registry.js';
import { easing } from './easing.feature.js';
import { selectors } from './selectors.feature.js';

export const FEATURES: Partial<Features> = { easing, selectors };
