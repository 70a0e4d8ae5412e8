import type { Features } from '../../dom/feature-registry.js';
import { FEATURES as COMMON } from '../../runtime/features.js';
import { follow } from '../../wiring/follow.feature.js';
import { mixing } from '../../wiring/mixing.feature.js';

export const FEATURES: Partial<Features> = { ...COMMON, follow, mixing };
