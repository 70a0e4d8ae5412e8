import type { Features } from '../../dom/feature-registry.js';
import { FEATURES as COMMON } from '../../runtime/scroll-features.js';
import { crowd } from '../crowd.feature.js';
import { cover } from './cover.feature.js';
import { lag } from './lag.feature.js';

export const FEATURES: Partial<Features> = { ...COMMON, cover, crowd, lag };
