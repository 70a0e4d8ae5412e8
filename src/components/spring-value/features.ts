import type { Features } from '../../dom/feature-registry.js';
import { FEATURES as COMMON } from '../../wiring/features.js';
import { cssValues } from './css-values.feature.js';

export const FEATURES: Partial<Features> = { ...COMMON, cssValues };
