// The features that only the `data-*` and class forms need.
import { viewmotion } from '../components/reveal-on-view/viewmotion.feature.js';
import type { Features } from '../dom/feature-registry.js';
import { pairs } from '../options/pairs.feature.js';
import { confinement } from '../runtime/confinement.feature.js';

export const FEATURES: Partial<Features> = { confinement, pairs, viewmotion };
