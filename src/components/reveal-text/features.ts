import type { Features } from '../../dom/feature-registry.js';
import { FEATURES as OF_REVEALS } from '../reveal-on-view/features.js';
import { scramble } from './scramble.feature.js';

export const FEATURES: Partial<Features> = { ...OF_REVEALS, scramble };
