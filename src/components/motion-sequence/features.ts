import type { Features } from '../../dom/feature-registry.js';
import { FEATURES as COMMON } from '../../wiring/features.js';
import { clip } from '../spring-value/clip.feature.js';

export const FEATURES: Partial<Features> = { ...COMMON, clip };
