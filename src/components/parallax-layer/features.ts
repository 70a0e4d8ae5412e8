import type { Features } from '../../dom/feature-registry.js';
import { SCROLL_FEATURES } from '../../runtime/features.js';
import { crowd } from '../crowd.feature.js';
import { cover } from './cover.feature.js';
import { lag } from './lag.feature.js';

export const FEATURES: Partial<Features> = { ...SCROLL_FEATURES, cover, crowd, lag };
